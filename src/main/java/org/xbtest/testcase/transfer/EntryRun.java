package org.xbtest.testcase.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.xbtest.design.Band;
import org.xbtest.device.CardException;
import org.xbtest.device.Clock;
import org.xbtest.message.MessageId.Id5;
import org.xbtest.result.Decimals;
import org.xbtest.result.Table;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.run.RunMessages;

/** The cycles of one entry, and the verdict on them. */
final class EntryRun {
    /** A stuck bit spoils every cycle; the first few say all there is to say. */
    private static final int EXPLAINED_CYCLES = 4;

    private static final int PLACES = 6;

    private final Pass pass;
    private final int number;
    private final Dialect dialect;
    private final Progress progress;
    private final Throughput write;
    private final Throughput read;
    private Mismatches lastFound = new Mismatches();
    private long cycles;
    private long badCycles;
    private boolean cutShort = true;

    EntryRun(Pass pass, int number, Dialect dialect, Progress progress) {
        this.pass = pass;
        this.number = number;
        this.dialect = dialect;
        this.progress = progress;
        this.write = new Throughput((double) pass.totalBytes() / dialect.unitBytes());
        this.read = new Throughput((double) pass.totalBytes() / dialect.unitBytes());
    }

    void cycle(Rig rig, Mover mover, Table detail) {
        Clock clock = rig.clock();
        long end = clock.now() + pass.seconds() * Clock.SECOND;
        long stride = Math.max(1, pass.seconds() / 10) * Clock.SECOND;
        long nextStatus = clock.now() + stride;
        // The time as the seed keeps what an earlier run left in the memory from passing as this one's data.
        TestData data = new TestData(mover.wordBytes(), clock.now(), 0);
        // It takes two cycles for every cell to have held both values.
        int fewest = pass.checks().integrity() ? 2 : 1;
        try {
            while (clock.now() < end || cycles < fewest) {
                if (!cycleOnce(mover, data, detail) && pass.checks().stopOnError()) {
                    progress.log(dialect.ids().stoppingOnError().with(number, "data mismatch"));
                    break;
                }
                data = data.next();
                // Lets the other threads of a virtual clock run, and notices an abort.
                rig.sleepUntil(clock.now() + 1);
                if (clock.now() >= nextStatus && clock.now() < end) {
                    progress.log(RunMessages.TIME_LEFT.with((end - clock.now() + Clock.SECOND - 1) / Clock.SECOND, ""));
                    nextStatus = Math.max(nextStatus + stride, clock.now());
                }
            }
            cutShort = false;
        } catch (CardException e) {
            progress.log(dialect.transferFailed(pass, e).orElseThrow(() -> e));
        }
    }

    void judge() {
        if (!cutShort && !(badCycles > 0 && pass.checks().stopOnError())) {
            progress.log(RunMessages.TIME_UP.message());
        }
        progress.log(dialect.ids().cycles().with(cycles));
        if (badCycles > EXPLAINED_CYCLES) {
            progress.log(TransferMessages.MORE_BAD_CYCLES.with(pass.name(), badCycles, cycles));
        }
        Checks checks = pass.checks();
        if (cycles > 0) {
            List<String> out = write.summary(2);
            List<String> in = read.summary(2);
            progress.log(dialect.ids()
                    .bandwidths()
                    .with(out.get(0), out.get(1), out.get(2), in.get(0), in.get(1), in.get(2)));
            pass.oddities().forEach(oddity -> progress.log(TransferMessages.NOT_TYPICAL.with(oddity, "bandwidth")));
            if (checks.bandwidth()) {
                compare("WRITE {Host->PCIe->FPGA}", write, checks.write());
                compare("READ  {Host<-PCIe<-FPGA}", read, checks.read());
            }
        }
        if (!checks.bandwidth() && !checks.integrity()) {
            progress.log(TransferMessages.NOTHING_CHECKED.with(number));
        }
        int kind = (checks.bandwidth() ? 0 : 1) + (checks.integrity() ? 0 : 2);
        progress.log(dialect.verdict(pass, kind, !progress.entryHasError()));
    }

    List<String> resultRow() {
        List<String> cells = new ArrayList<>(List.of(Integer.toString(number)));
        cells.addAll(dialect.resultCells(pass));
        cells.add(Long.toString(cycles));
        cells.add(cutShort && badCycles == 0 ? "N/A" : integrity(badCycles == 0));
        cells.addAll(write.summary(PLACES));
        cells.addAll(read.summary(PLACES));
        return cells;
    }

    private boolean cycleOnce(Mover mover, TestData data, Table detail) {
        Mismatches found = new Mismatches();
        try {
            mover.cycle(pass, () -> {
                long writing = mover.write(pass, data);
                long reading =
                        mover.read(pass, data, pass.checks().integrity() ? Optional.of(found) : Optional.empty());
                write.add(writing);
                read.add(reading);
            });
        } finally {
            // Also when the cycle was cut short: a wrong word is never forgotten.
            if (found.any() && ++badCycles <= EXPLAINED_CYCLES) {
                found.explain(pass, data, dialect, lastFound).forEach(progress::log);
            }
        }
        lastFound = found;
        List<String> cells = new ArrayList<>(List.of(Integer.toString(number)));
        cells.addAll(dialect.detailCells(pass));
        cells.add(Long.toString(cycles++));
        cells.add(integrity(!found.any()));
        for (Throughput direction : List.of(write, read)) {
            cells.add(Decimals.fixed(direction.live(), PLACES));
            cells.addAll(direction.summary(PLACES));
        }
        progress.row(detail, cells);
        return !found.any();
    }

    private String integrity(boolean intact) {
        if (!pass.checks().integrity()) {
            return "Not Checked";
        }
        return intact ? "OK" : "KO";
    }

    private void compare(String direction, Throughput measured, Band band) {
        long average = (long) measured.average();
        Id5 id = band.contains((double) average)
                ? dialect.ids().inside()
                : dialect.ids().outside();
        progress.log(id.with(direction, "average", average, band.low(), band.high()));
    }
}
