package org.xbtest.testcase.transfer;

import java.util.ArrayList;
import java.util.List;
import org.xbtest.result.Table;
import org.xbtest.result.Track;
import org.xbtest.run.Job;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;

/** Runs the entries of a DMA or MMIO sequence, alone on the card. */
public abstract class TransferJob implements Job {
    private final Track track;
    private final List<Pass> passes;
    private final Dialect dialect;
    private final Table detail;
    private final Table result;

    protected TransferJob(Track track, List<Pass> passes, Dialect dialect) {
        this.track = track;
        this.passes = passes;
        this.dialect = dialect;
        this.detail =
                table("detail", dialect.detailColumns(), "Cycle ID", List.of("live", "minimum", "average", "maximum"));
        this.result =
                table("result", dialect.resultColumns(), "Number of cycles", List.of("minimum", "average", "maximum"));
    }

    protected abstract Mover open(Rig rig);

    @Override
    public final List<Track> tracks() {
        return List.of(track);
    }

    @Override
    public void prepare(Rig rig) {
        rig.progress(track).open(detail);
        rig.progress(track).open(result);
    }

    @Override
    public final void run(Rig rig) {
        Progress progress = rig.progress(track);
        try (Mover mover = open(rig)) {
            for (Pass pass : passes) {
                rig.checkAbort();
                EntryRun entry = new EntryRun(pass, progress.beginEntry(), dialect, progress);
                progress.log(TransferMessages.EFFECTIVE_SETTINGS.with(dialect.describe(pass)));
                try {
                    entry.cycle(rig, mover, detail);
                } finally {
                    progress.row(result, entry.resultRow());
                }
                entry.judge();
                progress.endEntry();
            }
        }
    }

    private Table table(String kind, List<String> own, String cycleColumn, List<String> figures) {
        List<String> columns = new ArrayList<>(List.of("Test"));
        columns.addAll(own);
        columns.addAll(List.of(cycleColumn, "Data Integrity"));
        for (String direction : List.of("write", "read")) {
            figures.forEach(figure -> columns.add(figure + " " + direction + " BW (" + dialect.unit() + ")"));
        }
        return new Table(dialect.name() + "_" + kind + ".csv", List.copyOf(columns), kind.equals("detail"));
    }
}
