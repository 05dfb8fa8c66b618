package org.xbtest.testcase.gtprbs;

import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;

/** What the single-quad PRBS test case says. */
final class SinglePrbsMessages {
    static final Id1 TOO_MANY_ERRORS = new Id1("ETH_057");
    static final Id3 WORDS = new Id3("ETH_062");
    static final Id4 ERRORS_ABOVE_LIMIT = new Id4("ETH_063");
    static final Id1 STILL_IN_RESET = new Id1("ETH_065");
    static final Id4 ERRORS_WITHIN_LIMIT = new Id4("ETH_074");
    static final Id4 WRONG_RATE = new Id4("ETH_942");

    private SinglePrbsMessages() {}
}
