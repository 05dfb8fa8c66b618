package org.xbtest.sim.ethernet;

/** A stretch of time, with its start and without its end. */
record Span(long start, long end) {
    static final long NEVER = Long.MAX_VALUE;
    static final Span NONE = new Span(0, 0);

    boolean covers(long time) {
        return time >= start && time < end;
    }

    long nextEdge(long after) {
        if (after < start) {
            return start;
        }
        return after < end ? end : NEVER;
    }
}
