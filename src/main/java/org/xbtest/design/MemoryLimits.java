package org.xbtest.design;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;

/**
 * What the card definition says of one memory type, with its defaults filled in.
 *
 * @param traffic holds every {@link Flow}
 * @param dma in MiB and MiB/s
 */
public record MemoryLimits(Map<Flow, Nominal> traffic, TransferLimits dma) {
    /** A traffic mode with one of its directions. */
    public enum Flow {
        ONLY_WRITE,
        ONLY_READ,
        ALTERNATE_WRITE,
        ALTERNATE_READ,
        SIMULTANEOUS_WRITE,
        SIMULTANEOUS_READ
    }

    /**
     * The limits of one channel, and the settings at which they hold.
     *
     * @param bandwidth MiB/s
     * @param latency ns
     * @param rate percent
     * @param outstanding bursts; 0 for no limit
     * @param burstBytes absent for the largest burst
     */
    public record Nominal(Band bandwidth, Band latency, long rate, long outstanding, OptionalLong burstBytes) {}

    public Nominal of(Flow flow) {
        return Objects.requireNonNull(traffic.get(flow));
    }
}
