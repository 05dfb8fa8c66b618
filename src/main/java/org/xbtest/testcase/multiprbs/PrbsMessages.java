package org.xbtest.testcase.multiprbs;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;
import org.xbtest.message.MessageId.Id5;

/** What the multi-GT PRBS test cases say. */
final class PrbsMessages {
    static final Id4 LANE_UNSTEADY = new Id4("ETH_068");
    static final Id2 RESET_GIVEN_UP = new Id2("ETH_069");
    static final Id5 RATE_RIGHT = new Id5("ETH_070");
    static final Id5 RATE_WRONG = new Id5("ETH_071");
    static final Id1 POWER_GOOD_CHANGED = new Id1("ETH_072");
    static final Id2 RESET_DONE = new Id2("ETH_078");
    static final Id1 RESET_RETRIED = new Id1("ETH_079");
    static final Id2 LANE_NOT_DONE = new Id2("ETH_080");
    static final Id1 STEADY = new Id1("ETH_081");
    static final Id1 LANE_NO_POWER_GOOD = new Id1("ETH_082");
    static final Id2 LANE_POWER_GOOD_CHANGED = new Id2("ETH_083");
    static final Id3 UNSTEADY = new Id3("ETH_084");
    static final Id4 BER_ABOVE_LIMIT = new Id4("ETH_086");
    static final Id4 BER_WITHIN_LIMIT = new Id4("ETH_087");
    static final Id2 SECONDS_SKIPPED = new Id2("ETH_088");
    static final Id4 BITS = new Id4("ETH_089");
    static final Id1 SECONDS_FROZEN = new Id1("ETH_920");
    static final Id0 CHECKER_OFF = new Id0("ETH_921");
    static final Id1 UNCOUNTED_ERROR = new Id1("ETH_922");
    static final Id2 LIMIT_TOO_LAX = new Id2("ETH_923");

    private PrbsMessages() {}
}
