package org.xbtest.testcase.gtmac;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;
import org.xbtest.message.MessageId.Id7;

/** What the GT MAC test case says. */
final class MacMessages {
    static final Id0 CONFIGURING = new Id0("ETH_001");
    static final Id2 ERRORS_COUNTED = new Id2("ETH_004");
    static final Id2 NO_ERRORS_COUNTED = new Id2("ETH_005");
    static final Id2 COUNTER = new Id2("ETH_006");
    static final Id0 NO_GOOD_PACKETS = new Id0("ETH_007");
    static final Id0 LANE_PASSED = new Id0("ETH_010");
    static final Id0 LANE_FAILED = new Id0("ETH_011");
    static final Id0 LINK_DROPPED = new Id0("ETH_014");
    static final Id0 LINK_DROPPED_AS_EXPECTED = new Id0("ETH_015");
    static final Id0 TX_WAS_RESET = new Id0("ETH_016");
    static final Id0 TX_WAS_RESET_AS_EXPECTED = new Id0("ETH_017");
    static final Id0 RX_WAS_RESET = new Id0("ETH_018");
    static final Id0 RX_WAS_RESET_AS_EXPECTED = new Id0("ETH_019");
    static final Id1 PACKETS_MATCH = new Id1("ETH_022");
    static final Id1 BYTES_MATCH = new Id1("ETH_023");
    static final Id2 PACKETS_DIFFER = new Id2("ETH_024");
    static final Id2 BYTES_DIFFER = new Id2("ETH_025");
    static final Id3 WRONG_RATE = new Id3("ETH_040");
    static final Id4 TRAFFIC_AS_EXPECTED = new Id4("ETH_041");
    static final Id4 TRAFFIC_OFF_TARGET = new Id4("ETH_042");
    static final Id1 NOTHING_SENT = new Id1("ETH_048");
    static final Id0 CHECK_BEFORE_CONFIGURATION = new Id0("ETH_901");
    static final Id3 FAR_TOO_LITTLE_TRAFFIC = new Id3("ETH_902");
    static final Id2 SENT_WHILE_SILENT = new Id2("ETH_903");
    static final Id0 NO_CLOCK = new Id0("ETH_904");
    static final Id2 IMPOSSIBLE_COUNT = new Id2("ETH_905");
    static final Id3 ERRORS_TOLERATED = new Id3("ETH_906");
    static final Id3 GOOD_FALLS_SHORT = new Id3("ETH_907");
    static final Id1 FOREIGN_FRAMES = new Id1("ETH_908");
    static final Id1 ONLY_FOREIGN_FRAMES = new Id1("ETH_909");
    static final Id4 FRAMES_OF_OTHERS = new Id4("ETH_910");
    static final Id0 RECEIVER_NOT_TESTED = new Id0("ETH_911");
    static final Id3 LOSS_BOUND = new Id3("ETH_945");
    static final Id2 TOO_SHORT_TO_PROVE = new Id2("ETH_946");
    static final Id0 TRAFFIC_LEFT_ON = new Id0("ETH_912");
    static final Id1 NOTHING_TO_MATCH = new Id1("ETH_918");

    static final Id1 BAD_ADDRESS = new Id1("ETH_027");
    static final Id2 OCTET_NOT_HEX = new Id2("ETH_028");
    static final Id2 OCTET_NOT_TWO_DIGITS = new Id2("ETH_029");
    static final Id0 BOARD_ADDRESSES = new Id0("ETH_030");
    static final Id1 ADDRESS_TABLE = new Id1("ETH_031");
    static final Id4 REPEATED_BOARD_ADDRESS = new Id4("ETH_032");
    static final Id2 TOO_FEW_BOARD_ADDRESSES = new Id2("ETH_033");
    static final Id0 DEALING_SOURCES = new Id0("ETH_034");
    static final Id0 RESOLVING_DESTINATIONS = new Id0("ETH_035");
    static final Id2 BOARD_ADDRESS = new Id2("ETH_036");
    static final Id0 NO_BOARD_ADDRESS = new Id0("ETH_038");
    static final Id1 UNUSABLE_BOARD_ADDRESS = new Id1("ETH_044");
    static final Id3 SHARED_SOURCE_ADDRESS = new Id3("ETH_913");

    static final Id2 NOT_A_NUMBER = new Id2("CMN_016");
    static final Id7 BAD_FRAME_SIZE = new Id7("ETH_039");
    static final Id1 ODD_JUMBO_SIZE = new Id1("ETH_047");
    static final Id3 RUN_TOO_LONG = new Id3("ETH_043");
    static final Id0 ALL_LANES_DISABLED = new Id0("ETH_046");
    static final Id2 RATE_NOT_BUILT = new Id2("ETH_049");
    static final Id0 UNKNOWN_RATE_CODE = new Id0("ETH_050");
    static final Id0 RS_FEC_NOT_BUILT = new Id0("ETH_056");
    static final Id1 FOLLOWS_PEER = new Id1("ETH_052");
    static final Id0 NO_SEQUENCE = new Id0("ETH_053");
    static final Id2 FOLLOWER_SETS_MEMBER = new Id2("CMN_050");
    static final Id3 BAD_CONNECTION = new Id3("ETH_914");
    static final Id3 IMPOSSIBLE_MAPPING = new Id3("ETH_915");
    static final Id2 SWEEP_IN_BURSTS = new Id2("ETH_916");
    static final Id1 RUN_NEVER_CHECKED = new Id1("ETH_917");

    private MacMessages() {}
}
