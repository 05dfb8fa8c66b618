package org.xbtest.testcase.memory;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;
import org.xbtest.message.MessageId.Id5;

/** What the memory test says. */
final class MemoryMessages {
    static final Id3 WRONG_WAY = new Id3("ITF_126");
    static final Id2 HALF_AN_AREA = new Id2("ITF_127");
    static final Id4 INHERITED_OUT_OF_RANGE = new Id4("CMN_036");
    static final Id3 OTHER_LENGTH = new Id3("CMN_044");
    static final Id5 OTHER_DURATION = new Id5("CMN_045");
    static final Id4 BROKEN_BURST = new Id4("MEM_004");
    static final Id3 TOO_MANY_WORDS = new Id3("MEM_034");
    static final Id5 BAD_AREAS = new Id5("MEM_035");
    static final Id4 BROKEN_WORD = new Id4("MEM_039");
    static final Id0 ALL_DISABLED = new Id0("MEM_046");
    static final Id3 BAD_PATTERN = new Id3("MEM_052");
    static final Id3 TOO_FEW_PATTERNS = new Id3("MEM_053");
    static final Id1 RATE_AND_BANDWIDTH = new Id1("MEM_054");
    static final Id2 ODD_BURST = new Id2("MEM_909");
    static final Id2 UNEQUAL_BURSTS = new Id2("MEM_910");

    static final Id1 DISABLED = new Id1("MEM_031");
    static final Id1 OWN_SEQUENCE = new Id1("CMN_043");
    static final Id1 SPEED_NOT_MET = new Id1("MEM_911");
    static final Id1 CHECKS_NOTHING = new Id1("MEM_912");

    static final Id3 BASES_DISAGREE = new Id3("MEM_049");
    static final Id3 WRONG_BASE = new Id3("MEM_905");
    static final Id2 OLD_TRAFFIC_CUT = new Id2("MEM_907");
    static final Id1 STILL_STOPPING = new Id1("MEM_908");
    static final Id1 ENTRY_SETTINGS = new Id1("CMN_042");
    static final Id3 OWN_ENTRY = new Id3("CMN_046");
    static final Id2 PREWRITING = new Id2("MEM_036");
    static final Id0 PREWRITTEN = new Id0("MEM_037");
    static final Id0 PREWRITE_FAILED = new Id0("MEM_038");
    static final Id1 READING_BACK = new Id1("MEM_913");
    static final Id0 NOT_STARTED = new Id0("MEM_041");
    static final Id0 STARTED = new Id0("MEM_042");
    static final Id1 STILL_WAITING = new Id1("MEM_044");
    static final Id1 GAVE_UP = new Id1("MEM_045");
    static final Id3 CHANNEL_HANGS = new Id3("MEM_906");
    static final Id1 SECONDS_MISSED = new Id1("MEM_019");
    static final Id2 FEW_SAMPLES = new Id2("MEM_047");
    static final Id3 SECOND_SKIPPED = new Id3("MEM_048");
    static final Id1 BAD_TIMER = new Id1("MEM_904");

    static final Id3 LIMITS = new Id3("MEM_914");
    static final Id1 TABLE_LINE = new Id1("MEM_040");
    static final Id2 OFF_NOMINAL = new Id2("CMN_051");
    static final Id1 NOT_CHECKED = new Id1("CMN_052");
    static final Id0 DATA_NOT_CHECKED = new Id0("MEM_022");
    static final Id1 DATA_WRONG = new Id1("MEM_023");
    static final Id1 DATA_RIGHT = new Id1("MEM_024");
    static final Id1 OUT_OF_LIMITS = new Id1("MEM_025");
    static final Id1 WITHIN_LIMITS = new Id1("MEM_026");
    static final Id0 UNDER_LOAD = new Id0("MEM_051");
    static final Id4 CHANNEL_IDLE = new Id4("MEM_900");
    static final Id1 NOTHING_READ = new Id1("MEM_901");
    static final Id5 CHANNEL_OUT_OF_LIMITS = new Id5("MEM_902");
    static final Id4 CHANNEL_DATA_WRONG = new Id4("MEM_903");

    private MemoryMessages() {}
}
