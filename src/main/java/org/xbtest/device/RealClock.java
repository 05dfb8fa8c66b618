package org.xbtest.device;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** The host's monotonic time. */
public final class RealClock implements Clock {
    private final long origin = System.nanoTime();
    private final Set<Thread> waiting = ConcurrentHashMap.newKeySet();

    @Override
    public long now() {
        return System.nanoTime() - origin;
    }

    @Override
    public boolean await(BooleanSupplier condition, long deadline) {
        waiting.add(Thread.currentThread());
        try {
            while (!condition.getAsBoolean()) {
                if (!park(deadline)) {
                    return condition.getAsBoolean();
                }
            }
            return true;
        } finally {
            waiting.remove(Thread.currentThread());
        }
    }

    @Override
    public void sleepUntil(long deadline) {
        boolean early = true;
        while (early) {
            early = park(deadline);
        }
    }

    private boolean park(long deadline) {
        long left = deadline - now();
        if (left > 0) {
            // An interrupt would turn every wait into a busy loop; runs are stopped through their conditions.
            Thread.interrupted();
            LockSupport.parkNanos(left);
        }
        return left > 0;
    }

    @Override
    public void wake() {
        waiting.forEach(LockSupport::unpark);
    }

    @Override
    public void start(String name, Runnable body) {
        Thread thread = new Thread(body, name);
        thread.setDaemon(true);
        thread.start();
    }
}
