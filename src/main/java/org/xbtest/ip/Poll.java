package org.xbtest.ip;

import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import org.xbtest.device.Clock;

/** The outcome of reading a register until it shows what is wanted, with the last value for the error. */
public record Poll(boolean met, int last) {
    private static final int QUICK_READS = 8;
    private static final long FIRST_PAUSE = 20 * Clock.MICROSECOND;
    private static final long LONGEST_PAUSE = 5 * Clock.MILLISECOND;

    /** Reads once more after the deadline, so that a host that was held up never blames the card. */
    public static Poll until(Clock clock, long timeout, IntSupplier register, IntPredicate wanted) {
        long deadline = clock.now() + timeout;
        long pause = FIRST_PAUSE;
        for (int reads = 1; ; reads++) {
            boolean late = clock.now() >= deadline;
            int value = register.getAsInt();
            boolean met = wanted.test(value);
            if (met || late) {
                return new Poll(met, value);
            }
            if (reads >= QUICK_READS) {
                clock.sleepUntil(Math.min(deadline, clock.now() + pause));
                pause = Math.min(LONGEST_PAUSE, pause + pause / 2);
            }
        }
    }
}
