package org.xbtest.testcase.memory;

/**
 * One direction's traffic over one second, or averaged over several.
 *
 * @param bandwidth MB/s
 * @param bursts per second
 * @param latency ns per burst; 0 without bursts
 */
record Figures(double bandwidth, double bursts, double latency) {
    static final Figures NONE = new Figures(0, 0, 0);
}
