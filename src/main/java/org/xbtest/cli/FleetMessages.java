package org.xbtest.cli;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;

/** What a run of several cards or tests says of them all. */
final class FleetMessages {
    static final Id1 CONFIGURATION = new Id1("GEN_049");
    static final Id3 TEST_STARTS = new Id3("GEN_064");
    static final Id3 HEARTBEAT = new Id3("GEN_060");
    static final Id2 CARD_STATUS = new Id2("GEN_061");
    static final Id2 TEST_FAILED = new Id2("GEN_050");
    static final Id2 TEST_PASSED = new Id2("GEN_051");
    static final Id2 TEST_ABORTED = new Id2("GEN_052");
    static final Id4 FIRST_ERROR = new Id4("GEN_906");
    static final Id0 CARD_ABORTED = new Id0("GEN_055");
    static final Id0 CARD_FAILED = new Id0("GEN_056");
    static final Id0 CARD_PASSED = new Id0("GEN_057");
    static final Id0 POLLING_ENDED = new Id0("GEN_062");
    static final Id1 SUMMARY_ABORTED = new Id1("GEN_065");
    static final Id1 SUMMARY_FAILED = new Id1("GEN_066");
    static final Id1 SUMMARY_PASSED = new Id1("GEN_067");
    static final Id0 ALL_ABORTED = new Id0("GEN_046");
    static final Id0 SOME_FAILED = new Id0("GEN_047");
    static final Id0 ALL_PASSED = new Id0("GEN_048");

    private FleetMessages() {}
}
