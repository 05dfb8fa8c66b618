package org.xbtest.device;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * A re-entrant lock whose holder may wait on the clock, which a Java monitor would not allow on a virtual one. Threads
 * get it in the order in which they asked, so a busy one cannot starve the watchdog.
 */
public final class ClockLock {
    private final Clock clock;
    private final Queue<Thread> line = new ConcurrentLinkedQueue<>();

    public ClockLock(Clock clock) {
        this.clock = clock;
    }

    /** @return empty if the lock stayed taken until the deadline */
    public <T> Optional<T> hold(long deadline, Supplier<T> work) {
        Thread self = Thread.currentThread();
        if (self.equals(line.peek())) {
            return Optional.of(work.get());
        }
        line.add(self);
        try {
            boolean first = self.equals(line.peek()) || clock.await(() -> self.equals(line.peek()), deadline);
            return first ? Optional.of(work.get()) : Optional.empty();
        } finally {
            line.remove(self);
            if (!line.isEmpty()) {
                clock.wake();
            }
        }
    }
}
