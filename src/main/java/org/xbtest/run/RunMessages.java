package org.xbtest.run;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;

/** What planning and running say, whatever the test case. */
public final class RunMessages {
    public static final Id2 NOT_IN_DESIGN = new Id2("ITF_103");
    public static final Id1 TESTS_NOTHING = new Id1("CMN_900");
    public static final Id1 SETTINGS_LINE = new Id1("CMN_021");
    public static final Id2 TIME_LEFT = new Id2("CMN_048");
    public static final Id0 TIME_UP = new Id0("CMN_049");
    public static final Id1 CRASHED = new Id1("GEN_025");
    public static final Id0 SEQUENCE_REFUSED = new Id0("CMN_024");

    static final Id0 CARD_DEFINITION_AS_TEST = new Id0("ITF_093");
    static final Id2 NO_P2P = new Id2("ITF_150");
    static final Id2 SETTING_DEFAULT = new Id2("CMN_012");
    static final Id2 SETTING_GIVEN = new Id2("CMN_013");

    static final Id0 SETTING_UP = new Id0("CMN_004");
    static final Id0 CLEANING_UP = new Id0("CMN_005");
    static final Id0 TOLD_TO_ABORT = new Id0("CMN_006");
    static final Id1 STARTED = new Id1("CMN_008");
    static final Id1 ENDED_ABORTED = new Id1("CMN_009");
    static final Id1 ENDED_FAILED = new Id1("CMN_010");
    static final Id1 ENDED_PASSED = new Id1("CMN_011");
    static final Id0 SEQUENCE_ACCEPTED = new Id0("CMN_023");
    static final Id2 SEQUENCE = new Id2("CMN_047");
    static final Id2 ENTRY_STARTS = new Id2("CMN_032");
    static final Id1 ENTRY_ENDS = new Id1("CMN_033");
    static final Id1 JOB_HANGS = new Id1("CMN_901");
    static final Id2 NOT_STOPPED = new Id2("CMN_902");

    static final Id2 CARD_FACT = new Id2("ITF_015");
    static final Id3 CARD_DEGRADED = new Id3("ITF_138");
    static final Id0 INTERNAL_DESIGN = new Id0("ITF_137");
    static final Id0 SETTING_UP_IPS = new Id0("ITF_023");
    static final Id2 IP_COUNT = new Id2("ITF_030");
    static final Id1 UNKNOWN_IPS = new Id1("ITF_031");
    static final Id0 NO_VERIFY_IP = new Id0("ITF_149");
    static final Id1 IP_NOT_IDLE = new Id1("ITF_167");

    static final Id0 DEAD_OWNER = new Id0("CMN_027");
    static final Id0 CLAIMED_BY_OTHER = new Id0("CMN_028");
    static final Id0 STALE_ALARM = new Id0("CMN_029");
    static final Id1 CLAIMED_TWICE = new Id1("CMN_030");
    static final Id0 WATCHDOG_ALARM = new Id0("CMN_031");
    static final Id1 CLOCK_NOT_MONITORED = new Id1("CMN_039");
    static final Id1 CLOCK_STEADY = new Id1("CMN_040");
    static final Id1 CLOCK_THROTTLED = new Id1("CMN_041");
    static final Id1 CARD_LET_GO = new Id1("CMN_903");
    static final Id1 LEFTOVERS_STOPPED = new Id1("CMN_904");
    static final Id0 LEFT_TO_WATCHDOG = new Id0("CMN_905");
    static final Id0 LEFT_RUNNING = new Id0("CMN_920");
    static final Id0 CLAIM_KEPT = new Id0("CMN_921");
    static final Id1 WATCHDOG_DEFAULT = new Id1("MGT_011");
    static final Id0 WATCHDOG_OFF = new Id0("MGT_012");
    static final Id1 WATCHDOG_LONG = new Id1("MGT_013");
    static final Id2 WATCHDOG_BAD_PERIOD = new Id2("MGT_014");

    private RunMessages() {}
}
