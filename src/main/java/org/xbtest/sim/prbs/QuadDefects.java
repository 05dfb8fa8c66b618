package org.xbtest.sim.prbs;

import java.util.List;

/**
 * What is wrong with one quad.
 *
 * @param percentSlow how far its clock is below the nominal rate
 * @param plugs one for each lane
 */
public record QuadDefects(
        long percentSlow, boolean noPllLock, boolean stuckReset, boolean noPowerGood, List<Plug> plugs) {
    /** The path outside the chip, from a lane's transmitter to its receiver. */
    public record Plug(double bitErrorRatio, boolean missing, boolean zeros, boolean crossed) {
        static final Plug PERFECT = new Plug(0, false, false, false);
    }
}
