package org.xbtest.sim.memory;

import java.util.List;

/**
 * The passes of one direction. Times are card time, in nanoseconds.
 *
 * @param first when the first pass begins
 * @param length of a pass
 * @param period from the beginning of one pass to that of the next
 * @param last when the last pass has ended
 */
record Sweep(Shape shape, double latencyCycles, long first, long length, long period, long last) {
    /** How many bursts have ended by then. */
    long burstsBy(long time) {
        long elapsed = Math.max(0, Math.min(time, last) - first);
        double share = Math.min(1, (double) (elapsed % period) / length);
        return elapsed / period * shape.bursts() + (long) (share * shape.bursts());
    }

    /** The same, with no pass after the one that is under way at that time. */
    Sweep finishing(long time) {
        long into = Math.floorMod(time - first, period);
        long end = time >= first && into < length ? time - into + length : time;
        return new Sweep(shape, latencyCycles, first, length, period, Math.min(last, end));
    }

    /** Bytes per nanosecond, over whole periods. */
    double meanSpeed() {
        return (double) shape.bytes() / period;
    }

    /** The bytes that are reached between those times, each once. */
    List<Extent> covered(long from, long to) {
        long before = burstsBy(from);
        long count = Math.min(shape.bursts(), burstsBy(to) - before);
        long begin = shape.offsetOf(before);
        long end = begin + count * shape.burstBytes();
        long blockEnd = shape.start() + shape.bytes();
        if (end > blockEnd) {
            return List.of(new Extent(begin, blockEnd), new Extent(shape.start(), end - shape.bytes()));
        }
        return count == 0 ? List.of() : List.of(new Extent(begin, end));
    }

    /** How often that byte is reached between those times. */
    long visits(long offset, long from, long to) {
        long into = offset - shape.start();
        if (into < 0 || into >= shape.bytes()) {
            return 0;
        }
        long later = shape.bursts() - 1 - into / shape.burstBytes();
        return (burstsBy(to) + later) / shape.bursts() - (burstsBy(from) + later) / shape.bursts();
    }
}
