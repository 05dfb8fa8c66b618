package org.xbtest.device;

import java.util.function.BooleanSupplier;

/**
 * Time, waiting and threads for one run. Times are nanoseconds since the clock was made.
 *
 * <p>A virtual clock runs its threads one at a time and jumps over their waits. So a thread of a run must be started
 * here, must wait only here, and must hold no Java monitor while it waits.
 */
public interface Clock {
    long SECOND = 1_000_000_000L;
    long MILLISECOND = 1_000_000L;
    long MICROSECOND = 1_000L;

    long now();

    /**
     * Waits until the condition holds or the deadline has passed. The condition must be quick and free of effects: any
     * thread may evaluate it, and it is looked at again only after a {@link #wake}.
     *
     * @return the condition's last value
     */
    boolean await(BooleanSupplier condition, long deadline);

    /** Tells the waiting threads that a condition may have changed. Any thread may call it, even one started elsewhere. */
    void wake();

    /** Starts a daemon thread that lives in this clock's time. */
    void start(String name, Runnable body);

    void sleepUntil(long deadline);

    default void sleep(long nanos) {
        sleepUntil(now() + nanos);
    }
}
