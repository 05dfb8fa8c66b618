package org.xbtest.report;

/** What leads a log line. */
public enum Timestamps {
    NONE,
    /** Seconds since the run began. */
    ABSOLUTE,
    /** Seconds since the line before. */
    DIFFERENTIAL
}
