package org.xbtest.ip.prbs;

import java.util.List;

/** The words sent on each lane since the last clear, modulo 2^48, over a number of seconds known to within a range. */
public record QuadTxCounts(List<Long> words, long fewestSeconds, long mostSeconds) {
    public static final long WRAP = 1L << 48;

    /** Counting starts at the first second edge after the clear, and the latch fell between the two readings. */
    static QuadTxCounts between(List<Long> words, int edgesBefore, int edgesAfter) {
        return new QuadTxCounts(words, Integer.toUnsignedLong(edgesBefore) - 1, Integer.toUnsignedLong(edgesAfter) - 1);
    }
}
