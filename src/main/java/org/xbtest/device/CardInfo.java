package org.xbtest.device;

import java.util.List;

/**
 * A card's identity. A text that the card does not give is empty.
 *
 * @param address the card as the user named it: a BDF as typed, or {@code sim:NAME}
 * @param state the driver's word for it, {@code READY} when all is well
 * @param uuid the loaded design's logic UUID: 32 lower-case hex digits
 * @param driverVersion {@code x.y.z} of the AMI driver; empty without one
 * @param boardAddresses the board's MAC addresses, unfiltered
 */
public record CardInfo(
        String address,
        String name,
        String state,
        String uuid,
        String serial,
        String driverVersion,
        String firmwareVersion,
        String cpuAffinity,
        PcieLink link,
        List<MacAddress> boardAddresses,
        boolean simulated) {
    public static final String READY = "READY";
}
