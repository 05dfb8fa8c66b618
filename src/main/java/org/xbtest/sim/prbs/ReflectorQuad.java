package org.xbtest.sim.prbs;

import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.ip.map.SingleQuadRegisters;

/** The quad of a GT loopback IP. It has no status, so its lane settings are all that a host can see of it. */
public final class ReflectorQuad implements Quad {
    private static final int LANE_BITS = SingleQuadRegisters.LPM.mask()
            | SingleQuadRegisters.TX_INVERTED.mask()
            | SingleQuadRegisters.POST_EMPHASIS.mask()
            | SingleQuadRegisters.PRE_EMPHASIS.mask()
            | SingleQuadRegisters.SWING.mask();

    private final int[] laneWords = new int[QuadRegisters.LANES];

    @Override
    public void advance(long time) {}

    @Override
    public int read(int register) {
        int lane = register - SingleQuadRegisters.laneSettings(0);
        return lane >= 0 && lane < laneWords.length ? laneWords[lane] : 0;
    }

    @Override
    public void write(int register, int value) {
        int lane = register - SingleQuadRegisters.laneSettings(0);
        if (lane >= 0 && lane < laneWords.length) {
            laneWords[lane] = value & LANE_BITS;
        }
    }

    @Override
    public void stop() {}

    @Override
    public boolean isChecking() {
        return false;
    }
}
