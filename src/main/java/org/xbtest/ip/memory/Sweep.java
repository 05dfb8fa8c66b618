package org.xbtest.ip.memory;

/**
 * The passes of one direction.
 *
 * @param startMb from the channel's base
 * @param rate percent of the bus
 * @param outstanding bursts; 0 for no limit
 */
public record Sweep(long startMb, long blockMb, long burstBytes, double rate, long outstanding) {
    public static final long MB = 1L << 20;
    public static final double FULL_RATE = 100;

    /** Each cycle the IP adds the rate step to an accumulator of this size. A carry allows one burst. */
    private static final int ACCUMULATOR = 8192;

    /** The step for one percent, in bursts of 64 beats: 99 % is 127. */
    private static final double STEP_PER_PERCENT = 127.0 / 99;

    private static final double REFERENCE_BEATS = 64;

    public long lastMb() {
        return startMb + blockMb - 1;
    }

    public long blockBytes() {
        return blockMb * MB;
    }

    public boolean overlaps(Sweep other) {
        return startMb <= other.lastMb() && other.startMb <= lastMb();
    }

    public Sweep atRate(double other) {
        return new Sweep(startMb, blockMb, burstBytes, other, outstanding);
    }

    /** The share of the bus, up to 1, that the IP's coarse rate steps really allow. */
    public double busShare(int beatBytes) {
        return Math.min(1, (double) rateStep(beatBytes) * burstBytes / beatBytes / ACCUMULATOR);
    }

    boolean limitsRate() {
        return rate < FULL_RATE;
    }

    int rateStep(int beatBytes) {
        if (!limitsRate()) {
            return ACCUMULATOR - 1;
        }
        double step = rate * STEP_PER_PERCENT * (REFERENCE_BEATS * beatBytes / burstBytes);
        // A half rounds down.
        return (int) Math.max(1, Math.ceil(step - 0.5));
    }
}
