package org.xbtest.ip.mac;

import org.xbtest.design.CardDefinition.Transceiver;
import org.xbtest.device.MacAddress;

/**
 * Everything that one lane is told. A disabled lane sends nothing, but keeps its link up.
 *
 * @param largestIncoming the largest frame that will be sent to it, which sets its MTU
 */
public record LaneSetup(
        boolean enabled,
        MacAddress source,
        MacAddress destination,
        Traffic traffic,
        int largestIncoming,
        Transceiver transceiver) {

    public boolean sends() {
        return enabled && traffic.utilisation() > 0;
    }
}
