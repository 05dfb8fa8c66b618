package org.xbtest.sim.prbs;

/** A 48-bit counter that is read as two words. */
final class WideCounter {
    private static final long BITS = (1L << 48) - 1;

    private WideCounter() {}

    /** What {@code register} shows of a counter whose low word is at {@code low}; 0 if it is neither of its words. */
    static int word(long count, int low, int register) {
        if (register == low) {
            return (int) count;
        }
        return register == low + 1 ? (int) ((count & BITS) >>> Integer.SIZE) : 0;
    }
}
