package org.xbtest.ip.memory;

import java.util.List;

/** A direction of memory traffic. */
public enum Way {
    WRITE,
    READ;

    public static final List<Way> BOTH = List.of(WRITE, READ);

    public String word() {
        return this == WRITE ? "write" : "read";
    }

    /** As in the names of test file members. */
    public String prefix() {
        return this == WRITE ? "wr" : "rd";
    }
}
