package org.xbtest.sim.memory;

import java.util.function.IntUnaryOperator;
import org.xbtest.ip.map.MemoryRegisters;
import org.xbtest.ip.map.MemoryRegisters.Direction;

/**
 * The settings of one direction, as an update takes them over.
 *
 * @param start bytes from the base that the design gives the channel
 * @param bursts in a pass
 * @param burstsPerCycle the most that the rate limit allows; 1 without one
 * @param outstanding the most bursts in flight; 0 for no limit
 * @param rotatesIds whether successive bursts belong to different data sequences
 */
record Shape(long start, int burstBytes, long bursts, double burstsPerCycle, int outstanding, boolean rotatesIds) {
    /** @param origin where the channel's pointer is, from the base that the design gives it */
    static Shape of(IntUnaryOperator registers, Direction direction, long origin, int beatBytes) {
        int control = registers.applyAsInt(MemoryRegisters.CONTROL);
        long start = Integer.toUnsignedLong(registers.applyAsInt(direction.start()))
                | (long) registers.applyAsInt(direction.start() + MemoryRegisters.HIGH_WORD) << Integer.SIZE;
        int burstBeats = MemoryRegisters.BURST_BEATS.get(registers.applyAsInt(direction.burst())) + 1;
        long blockBeats = Integer.toUnsignedLong(registers.applyAsInt(direction.block())) + 1;
        double rate =
                MemoryRegisters.RATE.get(registers.applyAsInt(direction.rate())) / (MemoryRegisters.RATE.max() + 1.0);
        int field = direction.outstanding().get(registers.applyAsInt(MemoryRegisters.OUTSTANDING));
        int outstanding = (int) ((field + MemoryRegisters.OUTSTANDING_BIAS)
                & direction.outstanding().max());
        return new Shape(
                origin + start,
                burstBeats * beatBytes,
                Math.max(1, blockBeats / burstBeats),
                direction.rateLimited().isSet(control) ? rate : 1,
                direction.outstandingLimited().isSet(control) ? outstanding : 0,
                MemoryRegisters.ROTATE_IDS.isSet(control));
    }

    long bytes() {
        return bursts * burstBytes;
    }

    /** Where the burst of that number, counted over all passes, begins. */
    long offsetOf(long burst) {
        return start + burst % bursts * burstBytes;
    }
}
