package org.xbtest.sim;

import java.util.Locale;
import org.xbtest.device.MacAddress;
import org.xbtest.device.PcieLink;

/** What tells one virtual card from another, and what all say of themselves. */
record Board(int instance) {
    static final String NAME = "xbtest virtual card";
    static final String FIRMWARE_VERSION = "2.4.0";
    static final String DRIVER_VERSION = "2.4.0";
    static final int ADDRESS_COUNT = 8;

    /** Locally administered, so no real card has it. */
    private static final MacAddress ADDRESS_BLOCK = new MacAddress(0x020A_3500_0000L);

    private static final int PCIE_GENERATION = 5;
    private static final int PCIE_LANES = 8;
    private static final int ADDRESS_STRIDE = 256;
    private static final int DNA_MIDDLE = 0x5349_4D00;
    private static final int DNA_HIGH = 0x4000_0000;

    static PcieLink link(SimSetup setup) {
        int lanes = setup.has(Fault.NARROW_LINK, FaultSite.CARD)
                ? (int) setup.value(Fault.NARROW_LINK, FaultSite.CARD)
                : PCIE_LANES;
        return new PcieLink(PCIE_GENERATION, lanes, PCIE_GENERATION, PCIE_LANES);
    }

    String serial() {
        return String.format(Locale.ROOT, "SIM%09d", instance);
    }

    MacAddress address(int index) {
        return ADDRESS_BLOCK.plus((long) ADDRESS_STRIDE * instance + index);
    }

    /** Least significant word first. */
    int[] dna() {
        return new int[] {instance, DNA_MIDDLE, DNA_HIGH};
    }
}
