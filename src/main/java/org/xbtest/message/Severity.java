package org.xbtest.message;

/** How much a message matters, from least to most. */
public enum Severity {
    DEBUG,
    STATUS,
    INFO,
    WARNING,
    CRIT_WARN,
    PASS,
    /** A check failed. The run goes on, and fails. */
    ERROR,
    /** The run cannot go on. */
    FAILURE;

    /** The spelling in a log line, where {@code CRIT_WARN} has a space. */
    public String label() {
        return this == CRIT_WARN ? "CRIT WARN" : name();
    }

    public boolean failsRun() {
        return this == ERROR || this == FAILURE;
    }

    /** Whether a message of this severity owes the reader a resolution. */
    public boolean isTrouble() {
        return failsRun() || this == WARNING || this == CRIT_WARN;
    }
}
