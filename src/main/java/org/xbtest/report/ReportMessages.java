package org.xbtest.report;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;

/** What the outputs say of themselves, and the fixed lines of the banners. */
public final class ReportMessages {
    public static final Id1 CANNOT_WRITE = new Id1("CMN_018");

    static final Id1 CREATING_DIRECTORY = new Id1("ITF_078");
    static final Id2 CANNOT_CREATE_DIRECTORY = new Id2("ITF_079");
    static final Id1 CANNOT_OPEN_LOG = new Id1("ITF_083");
    static final Id1 EMPTYING_DIRECTORY = new Id1("ITF_146");
    static final Id1 DIRECTORY_EXISTS = new Id1("ITF_147");
    static final Id1 DIRECTORY_IS_A_FILE = new Id1("ITF_148");
    static final Id2 CANNOT_DELETE = new Id2("ITF_186");
    static final Id2 WILL_NOT_EMPTY = new Id2("ITF_926");

    static final Id1 START_HEADLINE = new Id1("GEN_039");
    static final Id1 START_DETAIL = new Id1("GEN_016");
    static final Id1 END_HEADLINE = new Id1("GEN_040");
    static final Id1 END_DETAIL = new Id1("GEN_017");
    static final Id1 SUMMARY = new Id1("GEN_018");
    static final Id1 CASE_ABORTED = new Id1("GEN_020");
    static final Id1 CASE_FAILED = new Id1("GEN_021");
    static final Id1 CASE_PASSED = new Id1("GEN_022");
    static final Id0 RUN_FAILED = new Id0("GEN_023");
    static final Id0 RUN_PASSED = new Id0("GEN_024");
    static final Id1 DIAGNOSIS = new Id1("GEN_907");
    static final Id1 WILL_NOT_REPLACE = new Id1("GEN_909");
    static final Id0 SIMULATED = new Id0("GEN_901");

    private ReportMessages() {}
}
