package org.xbtest.sim.prbs;

import java.util.List;
import org.xbtest.ip.map.QuadRegisters.Signal;

/** A status signal with its sticky edges. Unless it is stuck low, it rose at power-up. */
final class Level {
    private final boolean stuckLow;
    private long highFrom;
    private long clearedAt = -1;
    private boolean fell;
    private boolean roseEarlier;

    Level(boolean stuckLow) {
        this.stuckLow = stuckLow;
        highFrom = stuckLow ? Long.MAX_VALUE : 0;
    }

    long highFrom() {
        return highFrom;
    }

    boolean isHigh(long now) {
        return now >= highFrom;
    }

    void drop(long now, long nanos) {
        if (!stuckLow) {
            roseEarlier = rose(now);
            fell |= isHigh(now);
            highFrom = Math.max(highFrom, now + nanos);
        }
    }

    void clear(long now) {
        clearedAt = now;
        fell = false;
        roseEarlier = false;
    }

    int bits(Signal signal, long now) {
        return bits(List.of(this), signal, now);
    }

    /** Several levels as one signal: high if all are, with the edges of any. */
    static int bits(List<Level> levels, Signal signal, long now) {
        return signal.live().of(levels.stream().allMatch(level -> level.isHigh(now)))
                | signal.fell().of(levels.stream().anyMatch(level -> level.fell))
                | signal.rose().of(levels.stream().anyMatch(level -> level.rose(now)));
    }

    private boolean rose(long now) {
        return roseEarlier || (isHigh(now) && highFrom > clearedAt);
    }
}
