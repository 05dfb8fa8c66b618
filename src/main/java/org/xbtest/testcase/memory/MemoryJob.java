package org.xbtest.testcase.memory;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xbtest.result.Track;
import org.xbtest.run.Job;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;

/** Runs the sequence of one memory IP. */
final class MemoryJob implements Job {
    private final MemoryPlan plan;
    private @Nullable Channels preparedChannels;
    private @Nullable MemoryTables preparedTables;

    MemoryJob(MemoryPlan plan) {
        this.plan = plan;
    }

    @Override
    public List<Track> tracks() {
        return List.of(plan.track());
    }

    @Override
    public void prepare(Rig rig) {
        preparedChannels = new Channels(plan, rig);
        preparedTables = new MemoryTables(plan, rig);
        preparedTables.open();
    }

    @Override
    public void run(Rig rig) {
        Channels channels = Objects.requireNonNull(preparedChannels);
        MemoryTables tables = Objects.requireNonNull(preparedTables);
        Progress progress = rig.progress(plan.track());
        rig.checkAbort();
        boolean ready = channels.setUp();
        for (int i = 0; i < plan.track().entries().size(); i++) {
            rig.checkAbort();
            int number = progress.beginEntry();
            if (ready) {
                new EntryRun(plan, rig, channels, tables, number).run();
            } else {
                progress.log(MemoryMessages.NOT_STARTED.message());
            }
            progress.endEntry();
        }
    }

    @Override
    public void stop(Rig rig) {
        Objects.requireNonNull(preparedChannels).halt();
    }
}
