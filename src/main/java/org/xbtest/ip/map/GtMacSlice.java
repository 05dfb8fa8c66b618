package org.xbtest.ip.map;

/**
 * The 2048 words of status RAM through which a GT MAC IP takes its settings and gives its statistics.
 *
 * <pre>
 * word            content
 * 0               result of a register read
 * 16n + 1..15     configuration of lane n:
 *                   1 script: 31:16 entries (0: generator off), 15:0 first word
 *                   2..4 destination then source address, in wire order from bit 0
 *                   5 17:16 payload, 15:0 EtherType in wire order
 *                   6 22 TX inverted, 21:17 post-emphasis, 16:10 main cursor, 9:5 pre-emphasis, 4:0 swing
 *                   7 0 LPM equaliser
 *                   8..15 Ethernet core: mode, TX, RX, MTU, virtual lane length, RS-FEC, clause 74 FEC, speed
 * 64 + 96n + 2i   counter i of lane n, low word then high
 * 448..1902       sweep script, shared by the lanes
 * 1904 + 36n      script of lane n
 * </pre>
 *
 * A script word is 31:11 a delay and 10:0 a size code. Entries start delay + 3 cycles apart, or later on a busy line.
 */
public final class GtMacSlice {
    public static final int WORDS = 2048;

    public static final int SCRIPT = 1;
    public static final Field SCRIPT_START = Field.bits(15, 0);
    public static final Field SCRIPT_ENTRIES = Field.bits(31, 16);
    public static final int ADDRESSES = 2;
    public static final int FRAME = 5;
    public static final Field ETHER_TYPE = Field.bits(15, 0);
    public static final Field PAYLOAD = Field.bits(17, 16);
    public static final int TRANSMITTER = 6;
    public static final Field SWING = Field.bits(4, 0);
    public static final Field PRE_EMPHASIS = Field.bits(9, 5);
    public static final Field MAIN_CURSOR = Field.bits(16, 10);
    public static final Field POST_EMPHASIS = Field.bits(21, 17);
    public static final Field TX_INVERTED = Field.bit(22);
    public static final int RECEIVER = 7;
    public static final Field LPM = Field.bit(0);
    public static final int CORE_MODE = 8;
    public static final int CORE_TX = 9;
    public static final int CORE_RX = 10;
    public static final Field CORE_ENABLE = Field.bit(0);
    public static final int CORE_MTU = 11;
    public static final Field MIN_FRAME = Field.bits(7, 0);
    public static final Field MAX_FRAME = Field.bits(30, 16);
    public static final int CORE_VL_LENGTH = 12;
    public static final int CORE_RS_FEC = 13;
    public static final int CORE_CLAUSE_74_FEC = 14;
    public static final int CORE_SPEED = 15;
    public static final Field SPEED_10G = Field.bit(0);

    /** EtherType 0x88B5, for local experiments. */
    public static final int LOCAL_ETHER_TYPE = 0xB588;
    /** Enabled, FCS inserted, a gap of 12 bytes. */
    public static final int CORE_TX_ON = 0x3003;
    /** Enabled, FCS stripped, SFD and preamble checked. */
    public static final int CORE_RX_ON = 0x33;

    public static final int CORE_VL_LENGTH_25G = 0x4FFF_4FFF;
    public static final int RS_FEC_ON = 0xD;
    public static final int CLAUSE_74_FEC_ON = 0x7;

    /** The words that hold the statistics of all lanes end here. */
    public static final int STATUS_END = 448;

    public static final int SWEEP_SCRIPT = 448;
    public static final int LANE_SCRIPT_WORDS = 36;

    public static final Field DELAY = Field.bits(31, 11);
    public static final Field SIZE_CODE = Field.bits(10, 0);
    public static final int DELAY_OVERHEAD_CYCLES = 3;
    /** The rate at which delays count. */
    public static final long SCRIPT_CLOCK_HZ = 300_000_000;
    /** A size code below this sends no frame. */
    public static final int FIRST_SIZE_CODE = 64;
    /** From this code on, sizes go up from 9000 bytes in steps of two. */
    public static final int FIRST_JUMBO_CODE = 1536;

    public static final int FIRST_JUMBO_SIZE = 9000;

    private GtMacSlice() {}

    /** Add one of the word numbers 1 to 15. */
    public static int configuration(int lane) {
        return 16 * lane;
    }

    /** The low word; the high word follows. */
    public static int counter(int lane, MacCounter counter) {
        return 64 + 96 * lane + 2 * counter.ordinal();
    }

    public static int laneScript(int lane) {
        return 1904 + LANE_SCRIPT_WORDS * lane;
    }
}
