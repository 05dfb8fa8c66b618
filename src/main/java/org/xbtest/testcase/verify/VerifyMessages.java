package org.xbtest.testcase.verify;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;

/** What Verify says. */
final class VerifyMessages {
    static final Id3 VERSION_SUPPORTED = new Id3("VER_001");
    static final Id3 OTHER_MAJOR_VERSION = new Id3("VER_002");
    static final Id3 VERSION_TOO_OLD = new Id3("VER_003");
    static final Id3 OTHER_BUILD = new Id3("VER_004");
    static final Id4 WRONG_VALUE = new Id4("VER_005");
    static final Id1 IP_PASSED = new Id1("VER_007");
    static final Id1 IP_FAILED = new Id1("VER_008");
    static final Id0 NO_DNA_READER = new Id0("VER_012");
    static final Id1 DNA_TIMED_OUT = new Id1("VER_013");
    static final Id3 DNA = new Id3("VER_014");
    static final Id1 BUILD = new Id1("VER_015");

    private VerifyMessages() {}
}
