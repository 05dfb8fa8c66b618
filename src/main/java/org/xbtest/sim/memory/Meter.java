package org.xbtest.sim.memory;

import org.jspecify.annotations.Nullable;
import org.xbtest.device.Clock;
import org.xbtest.ip.map.MemoryRegisters;
import org.xbtest.ip.map.MemoryRegisters.Direction;

/** Counts the bursts and latencies of one direction, and publishes them at each whole second. */
final class Meter {
    private final Direction direction;
    private long bursts;
    private double latencySum;
    private long publishedBursts;
    private long publishedLatencySum;

    Meter(Direction direction) {
        this.direction = direction;
    }

    /** @param sweep all that the direction did between those times; null if it was idle */
    void count(@Nullable Sweep sweep, long from, long to) {
        long boundary = to - to % Clock.SECOND;
        if (boundary > from) {
            long secondBefore = boundary - Clock.SECOND;
            if (secondBefore > from) {
                restart();
            }
            add(sweep, Math.max(from, secondBefore), boundary);
            publishedBursts = bursts;
            publishedLatencySum = Math.round(latencySum);
            restart();
        }
        add(sweep, Math.max(from, boundary), to);
    }

    void show(int[] status) {
        status[direction.burstsWord()] = (int) publishedBursts;
        status[direction.latencySumWord()] = (int) publishedLatencySum;
        status[direction.latencySumWord() + MemoryRegisters.HIGH_WORD] = (int) (publishedLatencySum >>> Integer.SIZE);
    }

    private void add(@Nullable Sweep sweep, long from, long to) {
        if (sweep != null) {
            long more = sweep.burstsBy(to) - sweep.burstsBy(from);
            bursts += more;
            latencySum += more * sweep.latencyCycles();
        }
    }

    private void restart() {
        bursts = 0;
        latencySum = 0;
    }
}
