package org.xbtest.json;

import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id4;

/** What can be wrong with any JSON file. */
public final class JsonMessages {
    /** Value, member, allowed values. */
    public static final Id3 NOT_IN_SET = new Id3("CMN_001");
    /** Value, member, minimum, maximum. */
    public static final Id4 TOO_LOW = new Id4("CMN_014");
    /** Value, member, minimum, maximum. */
    public static final Id4 TOO_HIGH = new Id4("CMN_015");
    /** Low member, its value, high member, its value. */
    public static final Id4 LOW_ABOVE_HIGH = new Id4("CMN_017");
    /** Kind of file, path. */
    public static final Id2 FILE_MISSING = new Id2("ITF_003");
    /** Kind of file, member. */
    public static final Id2 MISSING_MEMBER = new Id2("ITF_044");
    /** Kind of file, member. */
    public static final Id2 UNKNOWN_MEMBER = new Id2("JPR_011");
    /** Kind of file, value, member, what is allowed. */
    public static final Id4 BAD_VALUE = new Id4("JPR_900");

    static final Id3 SHORT_FORM_LENGTH = new Id3("ITF_067");
    static final Id1 EMPTY_SEQUENCE = new Id1("ITF_094");
    static final Id1 EMPTY_LIST = new Id1("ITF_115");
    static final Id3 LIST_TOO_LONG = new Id3("ITF_119");
    static final Id1 SHORT_FORM = new Id1("ITF_128");
    static final Id3 WRONG_TYPE = new Id3("JPR_004");
    static final Id4 DOES_NOT_FIT = new Id4("JPR_007");
    static final Id4 WRONG_KIND = new Id4("JPR_012");
    static final Id3 UNREADABLE = new Id3("JPR_013");
    static final Id1 MORE_PROBLEMS = new Id1("JPR_901");

    private JsonMessages() {}
}
