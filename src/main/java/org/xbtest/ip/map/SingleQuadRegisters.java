package org.xbtest.ip.map;

/**
 * The GT PRBS and GT loopback IPs, which serve one GTY quad each.
 *
 * <pre>
 * 0x20       PRBS, write: 0 reset; 4 TX on; 5 RX on; 8 clear errors and RX counters; 9, 10 clear RX, TX seed flags;
 *                         24+n insert an error; 28 no reference PRBS
 *            PRBS, read:  1 power good; 2, 3 TX, RX reset done; 4, 5, 28 as written; 6 PLL lock;
 *                         sticky: 12+n error, 16+n RX seed zero, 20+n TX seed zero
 *            loopback:    any write resets the quad
 * 0x21+n     30:28 loopback (PRBS); 24 LPM; 23 RX inverted (PRBS); 22 TX inverted; 21:17 post-emphasis;
 *            16:10 main cursor (PRBS); 9:5 pre-emphasis; 4:0 swing
 * 0x28+2n    TX words, low then high; the RTL does not drive them
 * 0x30+4n    RX words, low then high; live
 * 0x32+4n    RX words with an error, likewise
 * </pre>
 */
public final class SingleQuadRegisters {
    public static final long WORDS_PER_SECOND = 390_625_000;

    public static final int CONTROL = 0x20;
    public static final Field RESET = Field.bit(0);
    public static final Field POWER_GOOD = Field.bit(1);
    public static final Field TX_RESET_DONE = Field.bit(2);
    public static final Field RX_RESET_DONE = Field.bit(3);
    public static final Field TX_ENABLE = Field.bit(4);
    public static final Field RX_ENABLE = Field.bit(5);
    public static final Field PLL_LOCK = Field.bit(6);
    public static final Field CLEAR_ERRORS = Field.bit(8);
    public static final Field CLEAR_RX_SEEDS = Field.bit(9);
    public static final Field CLEAR_TX_SEEDS = Field.bit(10);
    public static final Field NO_REFERENCE = Field.bit(28);

    public static final Field LOOPBACK = Field.bits(30, 28);
    public static final Field LPM = Field.bit(24);
    public static final Field RX_INVERTED = Field.bit(23);
    public static final Field TX_INVERTED = Field.bit(22);
    public static final Field POST_EMPHASIS = Field.bits(21, 17);
    public static final Field MAIN_CURSOR = Field.bits(16, 10);
    public static final Field PRE_EMPHASIS = Field.bits(9, 5);
    public static final Field SWING = Field.bits(4, 0);

    private SingleQuadRegisters() {}

    public static Field errorSeen(int lane) {
        return Field.bit(12 + lane);
    }

    public static Field rxSeedZero(int lane) {
        return Field.bit(16 + lane);
    }

    public static Field txSeedZero(int lane) {
        return Field.bit(20 + lane);
    }

    public static Field insertError(int lane) {
        return Field.bit(24 + lane);
    }

    public static int laneSettings(int lane) {
        return 0x21 + lane;
    }

    public static int txWords(int lane) {
        return 0x28 + 2 * lane;
    }

    public static int rxWords(int lane) {
        return 0x30 + 4 * lane;
    }

    public static int erroredWords(int lane) {
        return 0x32 + 4 * lane;
    }
}
