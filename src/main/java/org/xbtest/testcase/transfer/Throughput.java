package org.xbtest.testcase.transfer;

import java.util.List;
import org.xbtest.device.Clock;
import org.xbtest.result.Decimals;

/** The bandwidth of one direction over the cycles of an entry. */
final class Throughput {
    private final double unitsPerCycle;
    private long cycles;
    private long nanos;
    private double live;
    private double min;
    private double max;

    Throughput(double unitsPerCycle) {
        this.unitsPerCycle = unitsPerCycle;
    }

    void add(long cycleNanos) {
        long spent = Math.max(1, cycleNanos);
        live = unitsPerCycle * Clock.SECOND / spent;
        min = cycles == 0 ? live : Math.min(min, live);
        max = Math.max(max, live);
        cycles++;
        nanos += spent;
    }

    double live() {
        return live;
    }

    /** All bytes over all time. A mean of the cycles' rates would hide the slow ones. */
    double average() {
        return cycles == 0 ? 0 : unitsPerCycle * cycles * Clock.SECOND / nanos;
    }

    /** Minimum, average and maximum. */
    List<String> summary(int places) {
        return List.of(Decimals.fixed(min, places), Decimals.fixed(average(), places), Decimals.fixed(max, places));
    }
}
