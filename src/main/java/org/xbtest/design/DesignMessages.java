package org.xbtest.design;

import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;

/** What can be wrong with an archive or its metadata. */
final class DesignMessages {
    static final Id1 TWO_HEADLINE_SENSORS = new Id1("CMN_054");
    static final Id2 NO_MATCHING_DESIGN = new Id2("GEN_029");
    static final Id2 NO_SUCH_TEST = new Id2("GEN_030");
    static final Id0 HOST_MEMORY_EMPTY = new Id0("GEN_068");
    static final Id2 NOT_A_NUMBER = new Id2("ITF_013");
    static final Id2 BANK_UNUSED = new Id2("ITF_037");
    static final Id2 INDEX_GAP = new Id2("ITF_092");
    static final Id2 NOT_IN_CARD_DEFINITION = new Id2("ITF_097");
    static final Id2 REPEATED_NAME = new Id2("ITF_098");
    static final Id2 BROKEN_ARCHIVE = new Id2("ITF_107");
    static final Id0 NO_DESIGNS = new Id0("ITF_108");
    static final Id3 STATUS_RAM_FULL = new Id3("ITF_120");
    static final Id2 REPEATED_SENSOR = new Id2("ITF_129");
    static final Id3 NO_SUCH_BANK = new Id3("ITF_140");
    static final Id3 PORT_NOT_CONNECTED = new Id3("ITF_141");
    static final Id1 CLOCK_MISSING = new Id1("ITF_151");
    static final Id1 NO_ENDPOINT = new Id1("ITF_171");
    static final Id2 BAD_ENDPOINT = new Id2("ITF_900");
    static final Id2 BAD_IP = new Id2("ITF_901");
    static final Id3 SHARED_UUID = new Id3("ITF_902");
    static final Id2 UNREADABLE_ROOT = new Id2("ITF_903");

    private DesignMessages() {}
}
