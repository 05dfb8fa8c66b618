package org.xbtest.run;

/** Unwinds a job whose run has been aborted. The cause is in the log already. */
final class Aborted extends RuntimeException {
    Aborted() {
        super("aborted", null, false, false);
    }
}
