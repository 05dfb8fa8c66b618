package org.xbtest.result;

/** An output, or anything else that follows a run. It gets one event at a time. */
@FunctionalInterface
public interface Listener {
    /**
     * @param nanos the run's time
     * @throws UncheckedIOException with the output's name as its message, once, when it can no longer be written
     */
    void on(long nanos, Event event);

    /**
     * Called about once a second, for an output that learns of its failure between events.
     *
     * @throws UncheckedIOException as {@link #on} does
     */
    default void check() {}
}
