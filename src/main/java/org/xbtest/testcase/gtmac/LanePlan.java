package org.xbtest.testcase.gtmac;

import java.util.Map;
import org.xbtest.ip.mac.LaneSetup;
import org.xbtest.ip.map.MacCounter;

/**
 * One lane, resolved.
 *
 * @param peer the lane whose transmitter it is compared with; itself on a loopback
 * @param peerSilent whether that peer is known to send nothing, so that this lane only transmits
 * @param limits error counts that are tolerated
 * @param lossThreshold the frame loss that a matched run should be long enough to rule out
 */
record LanePlan(
        LaneId id,
        LaneId peer,
        LaneSetup setup,
        boolean matchTxRx,
        boolean peerSilent,
        Map<MacCounter, Long> limits,
        double lossThreshold) {

    boolean enabled() {
        return setup.enabled();
    }
}
