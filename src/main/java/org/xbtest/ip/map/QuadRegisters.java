package org.xbtest.ip.map;

/**
 * One quad of a GTM or GTYP PRBS IP. Add {@link CommonRegisters#quadBase} to each number.
 *
 * <pre>
 * 0x40     control. Stored: 4 TX on; 5 RX on; 28 no reference PRBS. Acting once: 0 reset all; 2, 3 reset TX, RX;
 *          6, 7 reset TX, RX datapath; 8 clear; 9 latch the TX counters; 24+n insert an error
 * 0x41+n   31:29 loopback; 26 LPM; 25, 24 RX, TX inverted; 23:18 post-emphasis; 17:11 main cursor;
 *          10:5 pre-emphasis; 4:0 swing. On a GTYP each emphasis lacks its top bit
 * 0x48     latched TX words: a pair for lanes 0 and 1, then a pair for lanes 2 and 3
 * 0x4E     second edges since the last clear
 * 0x50+3n  a pair for the last whole second: RX words, then errored bits
 * 0x5C     31 flips each second; 30:0 seconds since the design was loaded
 * 0x5D     status. Live, fell, rose: 2:0 power good; 6:4 PLL lock; 10:8, 14:12 TX, RX reset done.
 *          Sticky: 20+n error; 24+n RX seed zero; 28+n TX seed zero
 * </pre>
 *
 * A pair is two 48-bit counters X and Y in three words: X[31:0]; Y[15:0] above X[47:32]; Y[47:16]. A bulk read gives
 * 0x50 to 0x5C.
 */
public final class QuadRegisters {
    public static final int LANES = 4;

    public static final int CONTROL = 0x40;
    public static final Field RESET_ALL = Field.bit(0);
    public static final Field RESET_TX = Field.bit(2);
    public static final Field RESET_RX = Field.bit(3);
    public static final Field TX_ENABLE = Field.bit(4);
    public static final Field RX_ENABLE = Field.bit(5);
    public static final Field RESET_TX_DATAPATH = Field.bit(6);
    public static final Field RESET_RX_DATAPATH = Field.bit(7);
    public static final Field CLEAR = Field.bit(8);
    public static final Field LATCH = Field.bit(9);
    public static final Field NO_REFERENCE = Field.bit(28);

    public static final Field LOOPBACK = Field.bits(31, 29);
    public static final Field LPM = Field.bit(26);
    public static final Field RX_INVERTED = Field.bit(25);
    public static final Field TX_INVERTED = Field.bit(24);
    public static final Field POST_EMPHASIS = Field.bits(23, 18);
    public static final Field MAIN_CURSOR = Field.bits(17, 11);
    public static final Field PRE_EMPHASIS = Field.bits(10, 5);
    public static final Field SWING = Field.bits(4, 0);
    public static final int NEAR_END_PCS = 1;
    public static final int NEAR_END_PMA = 2;

    public static final int PAIR_WORDS = 3;
    public static final int TX_WORDS = 0x48;
    public static final int STOPWATCH = 0x4E;
    public static final int RX_COUNTERS = 0x50;

    public static final int SECONDS = 0x5C;
    public static final Field SECOND_TOGGLE = Field.bit(31);
    public static final Field SECOND_COUNT = Field.bits(30, 0);

    public static final int BULK_WORDS = SECONDS - RX_COUNTERS + 1;

    public static final int STATUS = 0x5D;
    public static final Signal POWER_GOOD = new Signal(0);
    public static final Signal PLL_LOCK = new Signal(4);
    public static final Signal TX_RESET_DONE = new Signal(8);
    public static final Signal RX_RESET_DONE = new Signal(12);

    private static final Field X_HIGH = Field.bits(15, 0);
    private static final Field Y_LOW = Field.bits(31, 16);

    /** Three adjacent bits: a level, and its two edges, which are sticky until a clear. */
    public record Signal(int position) {
        public Field live() {
            return Field.bit(position);
        }

        public Field fell() {
            return Field.bit(position + 1);
        }

        public Field rose() {
            return Field.bit(position + 2);
        }
    }

    private QuadRegisters() {}

    public static Field insertError(int lane) {
        return Field.bit(24 + lane);
    }

    public static int laneSettings(int lane) {
        return 0x41 + lane;
    }

    public static Field errorSeen(int lane) {
        return Field.bit(20 + lane);
    }

    public static Field rxSeedZero(int lane) {
        return Field.bit(24 + lane);
    }

    public static Field txSeedZero(int lane) {
        return Field.bit(28 + lane);
    }

    /** X of the pair that starts at that index. */
    public static long firstOfPair(int[] words, int start) {
        return Integer.toUnsignedLong(words[start]) | (long) X_HIGH.get(words[start + 1]) << Integer.SIZE;
    }

    /** Y of the pair that starts at that index. */
    public static long secondOfPair(int[] words, int start) {
        return Y_LOW.get(words[start + 1]) | Integer.toUnsignedLong(words[start + 2]) << Short.SIZE;
    }

    /** The three words of a pair. Each count wraps at 48 bits. */
    public static int[] pair(long x, long y) {
        return new int[] {
            (int) x,
            X_HIGH.of((x >>> Integer.SIZE) & X_HIGH.max()) | Y_LOW.of(y & Y_LOW.max()),
            (int) (y >>> Short.SIZE)
        };
    }
}
