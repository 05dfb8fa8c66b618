package org.xbtest.sim;

import org.xbtest.device.Clock;

/** When the timed faults of one card begin. A fault with the value 0 is there from the start. */
final class Onsets {
    private final SimSetup setup;
    private long origin;

    private Onsets(SimSetup setup, long origin) {
        this.setup = setup;
        this.origin = origin;
    }

    static Onsets fromPowerUp(SimSetup setup) {
        return new Onsets(setup, 0);
    }

    /** For a served card, which may wait any length of time for its first host. */
    static Onsets fromFirstClaim(SimSetup setup) {
        return new Onsets(setup, IpModel.NEVER);
    }

    void noteClaim(long time) {
        origin = Math.min(origin, time);
    }

    /** {@link IpModel#NEVER} if that place lacks the fault, or its count has not started. */
    long of(Fault fault, String place) {
        if (!setup.has(fault, place)) {
            return IpModel.NEVER;
        }
        long delay = setup.value(fault, place) * Clock.SECOND;
        if (delay == 0) {
            return 0;
        }
        return origin == IpModel.NEVER ? IpModel.NEVER : origin + delay;
    }

    boolean begun(Fault fault, String place, long now) {
        return now >= of(fault, place);
    }

    /** The onset if it is still to come, else {@link IpModel#NEVER}. */
    long upcoming(Fault fault, String place, long now) {
        long onset = of(fault, place);
        return onset > now ? onset : IpModel.NEVER;
    }
}
