package org.xbtest.cli;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;
import org.xbtest.result.Origin;

/** What the command line says. */
final class CliMessages {
    static final Origin ORIGIN = Origin.of("COMMAND_LINE");

    static final Id1 OPTION_REPEATED = new Id1("GEN_001");
    static final Id1 HELP = new Id1("GEN_002");
    static final Id1 VERSION = new Id1("GEN_003");
    static final Id1 VALUE_MISSING = new Id1("GEN_004");
    static final Id1 UNKNOWN_OPTION = new Id1("GEN_005");
    static final Id2 LOOSE_WORDS = new Id2("GEN_006");
    static final Id0 NO_TEST_RUN = new Id0("GEN_007");
    static final Id1 OPTION_MISSING = new Id1("GEN_008");
    static final Id0 SEE_HELP = new Id0("GEN_009");
    static final Id0 INTERRUPTED = new Id0("GEN_012");
    static final Id1 TIMED_OUT = new Id1("GEN_905");
    static final Id3 BAD_VALUE = new Id3("GEN_014");
    static final Id1 MESSAGE_INFO = new Id1("GEN_033");
    static final Id2 OPTION_NEEDS_ANOTHER = new Id2("GEN_034");
    static final Id0 DIRECTORY_AND_NO_FILES = new Id0("GEN_036");
    static final Id1 CARD_REPEATED = new Id1("GEN_043");
    static final Id1 NOT_WITH_CARD_FILE = new Id1("GEN_044");
    static final Id0 MUST_BEGIN_WITH_CARD = new Id0("GEN_045");
    static final Id4 TOO_MANY = new Id4("GEN_054");
    static final Id2 SET_TWICE = new Id2("GEN_058");
    static final Id0 LAST_CARD_IDLE = new Id0("GEN_059");
    static final Id1 NOT_WITH_SEVERAL = new Id1("GEN_069");
    static final Id3 NOT_A_CARD = new Id3("ITF_109");
    static final Id3 BOTH_MEMBERS = new Id3("ITF_110");
    static final Id0 NO_CARD_LISTED = new Id0("ITF_112");
    static final Id3 LIST_TOO_LONG = new Id3("ITF_114");
    static final Id1 BAD_SIMULATION = new Id1("GEN_902");
    static final Id1 STRICT = new Id1("GEN_903");
    static final Id1 RESULTS_IN = new Id1("GEN_904");
    static final Id2 UNREADABLE_RESULT = new Id2("GEN_908");
    static final Id1 GUIDE = new Id1("ITF_077");
    static final Id2 USING_CARD = new Id2("ITF_008");
    static final Id3 WRONG_DESIGN = new Id3("ITF_927");

    private CliMessages() {}
}
