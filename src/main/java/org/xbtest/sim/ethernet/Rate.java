package org.xbtest.sim.ethernet;

/** A line rate. */
enum Rate {
    GBE_10(10),
    GBE_25(25);

    /** The core moves this many bits in a cycle. */
    private static final int CORE_BITS = 64;

    private final int gbps;

    Rate(int gbps) {
        this.gbps = gbps;
    }

    int gbps() {
        return gbps;
    }

    /** The cycles of the core's clock in that time. */
    long cycles(long nanos) {
        return nanos / CORE_BITS * gbps + nanos % CORE_BITS * gbps / CORE_BITS;
    }
}
