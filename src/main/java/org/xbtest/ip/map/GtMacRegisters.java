package org.xbtest.ip.map;

/**
 * The commands and registers of a GT MAC IP. Its slice is in {@link GtMacSlice}.
 *
 * <pre>
 * command     19 always; 16 latch and clear the counters; 17 load the configuration; 18 run; 21 TX reset; 22 RX reset.
 *             Every command first stops the generators
 * 0x05        1:0 GT type; 3:2 GT count; 6:4 lanes; 8:7 rates; 9 RS-FEC built
 * 0x14, 0x15  live and sticky status of lane n: n TX in reset; 4+n RX in reset; 8+n link down; 15-n at 10G.
 *             Any write to 0x15 clears it
 * 0x40..0x7F  counters behind the address filter: low word at base + n, high word at base + 4 + n
 * </pre>
 */
public final class GtMacRegisters {
    public static final int LANES = 4;

    public static final Field IS_COMMAND = Field.bit(19);
    public static final Field DO_STATUS = Field.bit(16);
    public static final Field DO_CONFIG = Field.bit(17);
    public static final Field DO_RUN = Field.bit(18);
    public static final Field DO_TX_RESET = Field.bit(21);
    public static final Field DO_RX_RESET = Field.bit(22);

    public static final int FEATURES = CommonRegisters.INFO_5;
    public static final Field GT_COUNT = Field.bits(3, 2);
    public static final Field LANE_COUNT = Field.bits(6, 4);
    public static final Field RATES = Field.bits(8, 7);
    public static final Field HAS_RS_FEC = Field.bit(9);
    public static final int RATES_BOTH = 0;
    public static final int RATES_10G_ONLY = 1;
    public static final int RATES_25G_ONLY = 2;

    public static final int LIVE_STATUS = 0x14;
    public static final int STICKY_STATUS = 0x15;
    public static final Field LANES_AT_10G = Field.bits(15, 12);

    public static final int MATCHED_FRAMES = 0x40;
    public static final int MATCHED_BYTES = 0x48;
    public static final int ALL_FRAMES = 0x50;
    public static final int OTHER_DESTINATION_FRAMES = 0x58;
    /** XOR the expected address, first octet in bits 7:0. */
    public static final int LAST_OTHER_DESTINATION = 0x60;

    public static final int OTHER_SOURCE_FRAMES = 0x68;
    /** XOR the expected address, first octet in bits 7:0. */
    public static final int LAST_OTHER_SOURCE = 0x70;

    public static final int TX_CLOCK_HZ = 0x78;
    /** From a counter's low word to its high word. */
    public static final int HIGH_WORD = 4;

    private GtMacRegisters() {}

    public static Field txInReset(int lane) {
        return Field.bit(lane);
    }

    public static Field rxInReset(int lane) {
        return Field.bit(4 + lane);
    }

    public static Field linkDown(int lane) {
        return Field.bit(8 + lane);
    }

    public static Field at10G(int lane) {
        return Field.bit(15 - lane);
    }
}
