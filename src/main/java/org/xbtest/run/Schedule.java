package org.xbtest.run;

import org.xbtest.device.Clock;

/** Gives the entries of a sequence absolute deadlines, so that the time spent between them does not add up. */
public final class Schedule {
    /** The most that an entry gives up to catch up. Later than that, the rest of the sequence moves instead. */
    private static final long CATCH_UP = 100 * Clock.MILLISECOND;

    private final Clock clock;
    private long end;

    public Schedule(Clock clock) {
        this.clock = clock;
        this.end = clock.now();
    }

    /** The deadline of a wait that begins now. */
    public long next(long seconds) {
        long now = clock.now();
        end = (now - end <= CATCH_UP ? end : now) + seconds * Clock.SECOND;
        return end;
    }
}
