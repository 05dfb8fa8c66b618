package org.xbtest.result;

/** The result of an entry, or of one part in it, spelt as in the summary. */
public enum Verdict {
    PASSED,
    FAILED,
    ABORTED,
    DISABLED,
    NOT_TESTED;

    public static Verdict of(boolean passed) {
        return passed ? PASSED : FAILED;
    }
}
