package org.xbtest.testcase.gt;

import org.xbtest.device.Clock;
import org.xbtest.run.Rig;

/** Quads share reference clocks and supplies, so their resets start a second apart, card-wide. */
public final class ResetTurn {
    private ResetTurn() {}

    /** Waits for the turn, runs the reset, and returns a second later. An abort ends each holder's second at once. */
    public static void take(Rig rig, Runnable reset) {
        rig.sharedLock("quad reset").hold(Long.MAX_VALUE, () -> {
            rig.checkAbort();
            reset.run();
            rig.sleepUntil(rig.clock().now() + Clock.SECOND);
            return true;
        });
    }
}
