package org.xbtest.ip.map;

/** The statistics of one Ethernet core, in the order of the slice and spelt as in the log. Each is 48 bits wide. */
public enum MacCounter {
    CYCLE_COUNT(false),
    RX_FRAMING_ERR(true),
    RX_BAD_CODE(true),
    RX_RSFEC_CORRECTED_CW_INC(true),
    RX_RSFEC_UNCORRECTED_CW_INC(true),
    RX_RSFEC_ERR_COUNT0_INC(true),
    RX_TOTAL_PACKETS(false),
    RX_TOTAL_GOOD_PACKETS(false),
    RX_TOTAL_BYTES(false),
    RX_TOTAL_GOOD_BYTES(false),
    RX_PACKET_64_BYTES(false),
    RX_PACKET_65_127_BYTES(false),
    RX_PACKET_128_255_BYTES(false),
    RX_PACKET_256_511(false),
    RX_PACKET_512_1023_BYTES(false),
    RX_PACKET_1024_1518_BYTES(false),
    RX_PACKET_1519_1522_BYTES(false),
    RX_PACKET_1523_1548_BYTES(false),
    RX_PACKET_1549_2047_BYTES(false),
    RX_PACKET_2048_4095_BYTES(false),
    RX_PACKET_4096_8191_BYTES(false),
    RX_PACKET_8192_9215_BYTES(false),
    RX_PACKET_LARGE(false),
    RX_PACKET_SMALL(true),
    RX_UNDERSIZE(true),
    RX_FRAGMENT(true),
    RX_OVERSIZE(true),
    RX_TOOLONG(true),
    RX_JABBER(true),
    RX_BAD_FCS(true),
    RX_PACKET_BAD_FCS(true),
    RX_STOMPED_FCS(true),
    RX_UNICAST(false),
    RX_MULTICAST(false),
    RX_BROADCAST(false),
    RX_VLAN(false),
    RX_INRANGEERR(true),
    RX_TRUNCATED(true),
    RX_TEST_PATTERN_MISMATCH(true),
    FEC_INC_CORRECT_COUNT(true),
    FEC_INC_CANT_CORRECT_COUNT(true),
    TX_TOTAL_PACKETS(false),
    TX_TOTAL_BYTES(false);

    public static final long MAX_VALUE = (1L << 48) - 1;

    private final boolean countsErrors;

    MacCounter(boolean countsErrors) {
        this.countsErrors = countsErrors;
    }

    /** Whether it stays at zero on a healthy link. */
    public boolean countsErrors() {
        return countsErrors;
    }
}
