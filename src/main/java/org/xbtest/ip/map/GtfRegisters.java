package org.xbtest.ip.map;

import org.xbtest.ip.map.QuadRegisters.Signal;

/**
 * One quad of a GTF PRBS IP, as its RTL has it. Control, lane settings and the bits of the status are those of
 * {@link QuadRegisters}; the main cursor and each emphasis lack their top bit.
 *
 * <pre>
 * 0x48+2n  TX words, low then high
 * 0x50+4n  RX words, likewise
 * 0x52+4n  errored bits, likewise
 * 0x60     seconds since the last clear
 * 0x61     status: a live bit is the AND of the lanes, an edge their OR
 * 0x62+n   write, to reset one lane: 0 all; 1, 2 TX, RX; 3, 4 TX, RX datapath
 *          read, each as live, fell, rose: 0, 9 TX, RX wizard reset done; 3, 12 channel reset done;
 *          6, 15 channel sync done; 18, 21 buffer bypass done; 24 power good
 * </pre>
 *
 * Counters start at the first second edge after a clear. A latch shows the seconds, and each count as of the last edge.
 */
public final class GtfRegisters {
    public static final int SECONDS = 0x60;
    public static final int STATUS = 0x61;

    public static final Field LANE_RESET_ALL = Field.bit(0);
    public static final Field LANE_RESET_TX = Field.bit(1);
    public static final Field LANE_RESET_RX = Field.bit(2);
    public static final Field LANE_RESET_TX_DATAPATH = Field.bit(3);
    public static final Field LANE_RESET_RX_DATAPATH = Field.bit(4);

    public static final Signal LANE_POWER_GOOD = new Signal(24);

    /** What each direction of a lane must get through after a reset. */
    public enum Stage {
        WIZARD_RESET("GTF Wizard reset", 0, 9),
        BUFFER_BYPASS("GTF Wizard bufferbypass reset", 18, 21),
        CHANNEL_RESET("GTF Channel reset", 3, 12),
        CHANNEL_SYNC("GTF Channel sync", 6, 15);

        private final String label;
        private final int txBit;
        private final int rxBit;

        Stage(String label, int txBit, int rxBit) {
            this.label = label;
            this.txBit = txBit;
            this.rxBit = rxBit;
        }

        public String label() {
            return label;
        }

        public Signal tx() {
            return new Signal(txBit);
        }

        public Signal rx() {
            return new Signal(rxBit);
        }
    }

    private GtfRegisters() {}

    public static int txWords(int lane) {
        return 0x48 + 2 * lane;
    }

    public static int rxWords(int lane) {
        return 0x50 + 4 * lane;
    }

    public static int erroredBits(int lane) {
        return 0x52 + 4 * lane;
    }

    public static int laneStatus(int lane) {
        return 0x62 + lane;
    }
}
