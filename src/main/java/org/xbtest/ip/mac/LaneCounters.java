package org.xbtest.ip.mac;

import java.util.Map;
import java.util.Objects;
import org.xbtest.device.MacAddress;
import org.xbtest.ip.map.MacCounter;

/**
 * What one lane counted between two latches.
 *
 * @param core every {@link MacCounter}
 * @param matchedFrames good frames that carried both of the lane's addresses
 * @param otherDestination frames addressed to someone else
 * @param otherSource frames from someone else than the lane's peer
 */
public record LaneCounters(
        Map<MacCounter, Long> core,
        long matchedFrames,
        long matchedBytes,
        Strangers otherDestination,
        Strangers otherSource) {

    /** @param difference the last such address XOR the expected one */
    public record Strangers(long frames, MacAddress difference) {
        public MacAddress last(MacAddress expected) {
            return new MacAddress(expected.value() ^ difference.value());
        }
    }

    public long get(MacCounter counter) {
        return Objects.requireNonNull(core.get(counter));
    }
}
