package org.xbtest.sim.memory;

import java.util.OptionalLong;
import java.util.function.LongSupplier;

/**
 * What is wrong with one channel.
 *
 * @param badCell bytes from the channel's base
 * @param speed as a multiple of the usual one
 * @param latency as a multiple of the usual one
 * @param timerStopsAt card time; {@link Long#MAX_VALUE} for never
 */
public record Defects(
        OptionalLong badCell,
        boolean stuckBit,
        OptionalLong aliasedLine,
        boolean losesWrites,
        double speed,
        double latency,
        boolean stalled,
        LongSupplier timerStopsAt) {}
