package org.xbtest.testcase.gt;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id4;

/** What every GT test case says. */
public final class GtMessages {
    public static final Id0 CHECKING = new Id0("ETH_002");
    public static final Id0 ENTRY_PASSED = new Id0("ETH_012");
    public static final Id0 ENTRY_FAILED = new Id0("ETH_013");
    public static final Id0 NO_CHECK = new Id0("ETH_900");

    static final Id4 DEFAULT_OUT_OF_RANGE = new Id4("CMN_036");

    private GtMessages() {}
}
