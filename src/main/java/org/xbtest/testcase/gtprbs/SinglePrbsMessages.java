package org.xbtest.testcase.gtprbs;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;

/** What the single-quad PRBS test case says. */
final class SinglePrbsMessages {
    static final Id1 TOO_MANY_ERRORS = new Id1("ETH_057");
    static final Id2 SEED_ZERO = new Id2("ETH_058");
    static final Id1 LANE_PASSED = new Id1("ETH_059");
    static final Id1 LANE_FAILED = new Id1("ETH_060");
    static final Id2 NO_DATA = new Id2("ETH_061");
    static final Id3 WORDS = new Id3("ETH_062");
    static final Id4 ERRORS_ABOVE_LIMIT = new Id4("ETH_063");
    static final Id0 NO_POWER_GOOD = new Id0("ETH_064");
    static final Id1 STILL_IN_RESET = new Id1("ETH_065");
    static final Id1 NO_PLL_LOCK = new Id1("ETH_067");
    static final Id4 ERRORS_WITHIN_LIMIT = new Id4("ETH_074");
    static final Id0 ALL_LANES_DISABLED = new Id0("ETH_085");
    static final Id4 WRONG_RATE = new Id4("ETH_942");
    static final Id2 BER_BOUND = new Id2("ETH_943");
    static final Id3 TOO_SHORT_TO_PROVE = new Id3("ETH_944");

    private SinglePrbsMessages() {}
}
