package org.xbtest.sim;

import org.xbtest.device.Clock;

/** Ties virtual time to real time. Only the holder of the clock's baton uses it. */
final class Pace {
    /** Virtual time that has fallen further behind than this, in real time, does not hurry to catch up. */
    private static final long LONGEST_LAG = 100 * Clock.MILLISECOND;

    private final double speed;
    private long realOrigin = System.nanoTime();
    private long virtualOrigin;

    Pace(double speed) {
        if (!Double.isFinite(speed) || speed < 0) {
            throw new BadSimSetup(
                    "The speed of a virtual card must be 0 (as fast as possible) or more, not " + speed + ".");
        }
        this.speed = speed;
    }

    /** Real nanoseconds until the deadline is due. */
    long realWait(long now, long deadline) {
        if (speed == 0 || deadline <= now) {
            return 0;
        }
        if ((virtualNow() - now) / speed > LONGEST_LAG) {
            realOrigin = System.nanoTime();
            virtualOrigin = now;
        }
        return (long) Math.ceil((deadline - virtualNow()) / speed);
    }

    /** The virtual time that real time has reached. */
    long virtualNow() {
        return (long) (virtualOrigin + (System.nanoTime() - realOrigin) * speed);
    }
}
