package org.xbtest.testcase.transfer;

import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;
import org.xbtest.message.MessageId.Id6;

/** What both DMA and MMIO say. */
final class TransferMessages {
    static final Id1 EFFECTIVE_SETTINGS = new Id1("CMN_042");
    static final Id2 NOT_TYPICAL = new Id2("CMN_051");
    static final Id6 FIRST_MISMATCH = new Id6("CMN_906");
    static final Id3 ONE_BIT = new Id3("CMN_907");
    static final Id4 ALIASED = new Id4("CMN_908");
    static final Id2 STALE_DATA = new Id2("CMN_909");
    static final Id3 ONE_CELL = new Id3("CMN_910");
    static final Id3 MORE_BAD_CYCLES = new Id3("CMN_911");
    static final Id1 NOTHING_CHECKED = new Id1("CMN_912");

    private TransferMessages() {}
}
