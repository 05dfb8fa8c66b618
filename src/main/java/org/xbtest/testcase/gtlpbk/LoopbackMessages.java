package org.xbtest.testcase.gtlpbk;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id3;

/** What the GT loopback test case says. */
final class LoopbackMessages {
    static final Id0 JUDGES_NO_TRAFFIC = new Id0("ETH_940");
    static final Id3 SETTINGS_NOT_KEPT = new Id3("ETH_941");

    private LoopbackMessages() {}
}
