package org.xbtest.sim.ethernet;

/**
 * What is wrong with one lane. The last four are counts for each span between two latches of its statistics.
 *
 * @param crossed whether its transmit pair is swapped
 * @param flapNanos how long it loses its signal in each run
 * @param speedPercent of its generator
 */
public record Defects(
        boolean unplugged,
        boolean crossed,
        long flapNanos,
        long speedPercent,
        long foreignPerSecond,
        long droppedFrames,
        long corruptedFrames,
        long bitErrors,
        long errorBursts) {
    public static final long FULL_SPEED = 100;
}
