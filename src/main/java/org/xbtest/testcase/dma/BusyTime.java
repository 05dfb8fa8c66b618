package org.xbtest.testcase.dma;

import org.xbtest.device.Clock;

/** The time during which at least one transfer was under way. */
final class BusyTime {
    private final Clock clock;
    private int active;
    private long since;
    private long total;

    BusyTime(Clock clock) {
        this.clock = clock;
    }

    synchronized void begin() {
        if (active++ == 0) {
            since = clock.now();
        }
    }

    synchronized void end() {
        if (--active == 0) {
            total += clock.now() - since;
        }
    }

    synchronized long nanos() {
        return total;
    }
}
