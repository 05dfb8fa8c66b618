package org.xbtest.ip.memory;

import java.util.List;
import java.util.Locale;
import org.xbtest.design.MemoryLimits.Flow;

/** What a channel does, pass after pass. Named as in test files. */
public enum TrafficMode {
    ALTERNATE_WR_RD,
    ONLY_WR,
    ONLY_RD,
    SIMULTANEOUS_WR_RD;

    private final String word = name().toLowerCase(Locale.ROOT);

    public String word() {
        return word;
    }

    public boolean has(Way way) {
        return this != (way == Way.WRITE ? ONLY_RD : ONLY_WR);
    }

    public List<Way> ways() {
        return switch (this) {
            case ONLY_WR -> List.of(Way.WRITE);
            case ONLY_RD -> List.of(Way.READ);
            default -> Way.BOTH;
        };
    }

    /** Whether it reads an area that it does not write. */
    public boolean needsPrewrite() {
        return this == ONLY_RD || this == SIMULTANEOUS_WR_RD;
    }

    public Flow flow(Way way) {
        return switch (this) {
            case ONLY_WR -> Flow.ONLY_WRITE;
            case ONLY_RD -> Flow.ONLY_READ;
            case ALTERNATE_WR_RD -> way == Way.WRITE ? Flow.ALTERNATE_WRITE : Flow.ALTERNATE_READ;
            case SIMULTANEOUS_WR_RD -> way == Way.WRITE ? Flow.SIMULTANEOUS_WRITE : Flow.SIMULTANEOUS_READ;
        };
    }
}
