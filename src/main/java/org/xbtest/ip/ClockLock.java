package org.xbtest.ip;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.Clock;

/** A re-entrant lock whose holder may wait on the clock, which a Java monitor would not allow on a virtual one. */
final class ClockLock {
    private final Clock clock;
    private final AtomicReference<@Nullable Thread> holder = new AtomicReference<>();
    private final AtomicInteger waiters = new AtomicInteger();

    ClockLock(Clock clock) {
        this.clock = clock;
    }

    /** @return empty if the lock stayed taken until the deadline */
    <T> Optional<T> hold(long deadline, Supplier<T> work) {
        Thread self = Thread.currentThread();
        if (self.equals(holder.get())) {
            return Optional.of(work.get());
        }
        while (!holder.compareAndSet(null, self)) {
            waiters.incrementAndGet();
            boolean free = clock.await(() -> holder.get() == null, deadline);
            waiters.decrementAndGet();
            if (!free) {
                return Optional.empty();
            }
        }
        try {
            return Optional.of(work.get());
        } finally {
            holder.set(null);
            if (waiters.get() > 0) {
                clock.wake();
            }
        }
    }
}
