package org.xbtest.testcase.gt;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;

/** What every PRBS test case says of its lanes. */
public final class PrbsLaneMessages {
    public static final Id2 SEED_ZERO = new Id2("ETH_058");
    public static final Id1 LANE_PASSED = new Id1("ETH_059");
    public static final Id1 LANE_FAILED = new Id1("ETH_060");
    public static final Id2 NO_DATA = new Id2("ETH_061");
    public static final Id0 NO_POWER_GOOD = new Id0("ETH_064");
    public static final Id1 PLL_UNSTEADY = new Id1("ETH_067");
    public static final Id0 ALL_LANES_DISABLED = new Id0("ETH_085");
    public static final Id2 BER_BOUND = new Id2("ETH_943");
    public static final Id3 TOO_SHORT_TO_PROVE = new Id3("ETH_944");

    private PrbsLaneMessages() {}
}
