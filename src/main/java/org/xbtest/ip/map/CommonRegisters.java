package org.xbtest.ip.map;

/**
 * The registers of every IP. A memory or multi-GT IP has one more set in each channel or quad, at its base.
 *
 * <pre>
 * 0x00  31:16 major, 15:0 minor version
 * 0x01  build number
 * 0x02  component ID
 * 0x04  GT IPs: 31:24 GT index; quads also 21 enabled, 20:18 rate, 17:16 transceiver IP
 *       power: 31:28 AIE used, 23:20 SLR, 19:16 throttle mode
 * 0x05  memory, multi-GT: 31:24 most cores it could hold, 23:16 channels or lanes
 * 0x06  memory: 23:16 channel + 1 (in a channel), 3:2 AXI IDs built, 1:0 type
 * 0x07  31:16 clock 1, 15:0 clock 0, in MHz
 * 0x10  scratch: keeps bit 0 of a write
 * 0x11  reset detection
 * </pre>
 */
public final class CommonRegisters {
    public static final int VERSION = 0x00;
    public static final int BUILD = 0x01;
    public static final int COMPONENT_ID = 0x02;
    public static final int INFO_4 = 0x04;
    public static final int INFO_5 = 0x05;
    public static final int INFO_6 = 0x06;
    public static final int CLOCKS = 0x07;
    public static final int SCRATCH = 0x10;
    public static final int RESET_DETECTION = 0x11;

    public static final Field MAJOR = Field.bits(31, 16);
    public static final Field MINOR = Field.bits(15, 0);

    public static final Field GT_INDEX = Field.bits(31, 24);
    public static final Field QUAD_ENABLED = Field.bit(21);
    public static final Field QUAD_RATE = Field.bits(20, 18);
    public static final Field QUAD_TRANSCEIVER = Field.bits(17, 16);
    public static final Field POWER_AIE = Field.bits(31, 28);
    public static final Field POWER_SLR = Field.bits(23, 20);
    public static final Field POWER_THROTTLE_MODE = Field.bits(19, 16);

    public static final Field MAX_CORES = Field.bits(31, 24);
    public static final Field CORES = Field.bits(23, 16);

    public static final Field CHANNEL_NUMBER = Field.bits(23, 16);
    public static final Field AXI_IDS = Field.bits(3, 2);
    public static final Field MEMORY_TYPE = Field.bits(1, 0);
    public static final int SINGLE_CHANNEL = 1;
    public static final int MULTI_CHANNEL = 2;

    public static final Field CLOCK_1 = Field.bits(31, 16);
    public static final Field CLOCK_0 = Field.bits(15, 0);

    public static final int SCRATCH_CLEAR = 0xFFFF_0000;
    public static final int SCRATCH_SET = 0x0000_FFFF;

    /** In a register number: set for a channel or quad, clear for the IP as a whole. */
    public static final Field IN_CORE = Field.bit(27);

    public static final Field CHANNEL = Field.bits(26, 21);
    public static final Field QUAD = Field.bits(26, 22);

    private CommonRegisters() {}

    public static int channelBase(int channel) {
        return IN_CORE.mask() | CHANNEL.of(channel);
    }

    /** @param gt the card-wide GT index, not the position within the IP */
    public static int quadBase(int gt) {
        return IN_CORE.mask() | QUAD.of(gt);
    }
}
