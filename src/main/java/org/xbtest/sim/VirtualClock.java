package org.xbtest.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.Clock;

/**
 * Simulated time. Its threads pass a baton: exactly one runs, and when it waits, the baton goes to the thread with the
 * earliest deadline (of equals, the one that began to wait first) and time jumps there. So a run gives the same
 * figures every time.
 *
 * <p>The thread that first waits or starts a thread is the main thread. Another may take its place once the clock is
 * out of use.
 */
public final class VirtualClock implements Clock, AutoCloseable {
    private static final long FOREVER = Long.MAX_VALUE;
    private static final BooleanSupplier NEVER = () -> false;
    private static final long UNWINDING_MILLISECONDS = 1000;

    private final Pace pace;
    private final AtomicLong now = new AtomicLong();
    private final AtomicBoolean woken = new AtomicBoolean();

    // Guarded by this.
    private final PriorityQueue<Waiter> waiters = new PriorityQueue<>();
    private final List<Runner> runners = new ArrayList<>();
    private long arrivals;

    private volatile @Nullable Thread holder;

    /** @param speed how many times faster than real time to run; 0 for as fast as possible */
    public VirtualClock(double speed) {
        pace = new Pace(speed);
    }

    @Override
    public long now() {
        return now.get();
    }

    /** Lets time pass without giving up the baton. */
    public void spend(long nanos) {
        now.addAndGet(nanos);
    }

    @Override
    public void sleepUntil(long deadline) {
        waitOnce(NEVER, deadline);
    }

    @Override
    public boolean await(BooleanSupplier condition, long deadline) {
        boolean holds = condition.getAsBoolean();
        while (!holds) {
            waitOnce(condition, deadline);
            // A thread that ran in between may have made the condition false again.
            holds = condition.getAsBoolean();
            if (now() >= deadline) {
                break;
            }
        }
        return holds;
    }

    @Override
    public void wake() {
        woken.set(true);
        Thread running = holder;
        if (running != Thread.currentThread()) {
            LockSupport.unpark(running);
        }
    }

    @Override
    public synchronized void start(String name, Runnable body) {
        requireBaton();
        Runner runner = new Runner(name, body);
        runner.start();
        runners.add(runner);
        waiters.add(new Waiter(runner, NEVER, now(), arrivals++));
    }

    /** Ends the started threads where they wait, one after the other. The main thread can go on using the clock. */
    @Override
    public void close() {
        List<Runner> ending;
        synchronized (this) {
            ending = runners.stream()
                    .filter(runner -> runner != Thread.currentThread())
                    .toList();
            waiters.removeIf(waiter -> ending.contains(waiter.thread));
        }
        ending.forEach(Runner::end);
    }

    private void waitOnce(BooleanSupplier condition, long deadline) {
        synchronized (this) {
            requireBaton();
            waiters.add(new Waiter(Thread.currentThread(), condition, Math.max(deadline, now()), arrivals++));
        }
        passBaton(true);
        awaitBaton();
    }

    private void requireBaton() {
        leaveIfEnded();
        Thread running = holder;
        if (running == Thread.currentThread()) {
            return;
        }
        if (running != null && running.isAlive() && !(waiters.isEmpty() && runners.isEmpty())) {
            throw new IllegalStateException(
                    "Thread " + Thread.currentThread().getName() + " was not started on this virtual clock");
        }
        holder = Thread.currentThread();
    }

    /** Returns once a waiter, perhaps the caller, holds the baton. The caller does any waiting in real time. */
    private void passBaton(boolean mayEnd) {
        while (true) {
            long deadline;
            long realWait;
            synchronized (this) {
                if (woken.getAndSet(false)) {
                    promoteSatisfied();
                }
                Waiter next = waiters.peek();
                if (next == null) {
                    holder = null;
                    return;
                }
                deadline = next.deadline;
                realWait = deadline == FOREVER ? FOREVER : pace.realWait(now(), deadline);
                if (realWait <= 0) {
                    grant(waiters.remove());
                    return;
                }
            }
            park(realWait);
            now.accumulateAndGet(Math.min(deadline, pace.virtualNow()), Math::max);
            if (mayEnd) {
                leaveIfEnded();
            }
        }
    }

    private void grant(Waiter next) {
        now.accumulateAndGet(next.deadline, Math::max);
        holder = next.thread;
        if (next.thread != Thread.currentThread()) {
            LockSupport.unpark(next.thread);
        }
    }

    private void promoteSatisfied() {
        for (Waiter waiter : waiters.toArray(new Waiter[0])) {
            if (waiter.deadline > now() && waiter.isSatisfied()) {
                waiters.remove(waiter);
                waiters.add(new Waiter(waiter.thread, NEVER, now(), waiter.arrival));
            }
        }
    }

    private void awaitBaton() {
        while (holder != Thread.currentThread()) {
            leaveIfEnded();
            park(FOREVER);
        }
    }

    private static void park(long nanos) {
        // An interrupt would turn every wait into a busy loop; runs are stopped through their conditions.
        Thread.interrupted();
        if (nanos == FOREVER) {
            LockSupport.park();
        } else {
            LockSupport.parkNanos(nanos);
        }
    }

    private static void leaveIfEnded() {
        if (Thread.currentThread() instanceof Runner runner && runner.ended) {
            throw new Ended();
        }
    }

    private static final class Waiter implements Comparable<Waiter> {
        private final Thread thread;
        private final BooleanSupplier condition;
        private final long deadline;
        private final long arrival;

        Waiter(Thread thread, BooleanSupplier condition, long deadline, long arrival) {
            this.thread = thread;
            this.condition = condition;
            this.deadline = deadline;
            this.arrival = arrival;
        }

        boolean isSatisfied() {
            try {
                return condition.getAsBoolean();
            } catch (RuntimeException e) {
                // Its own thread evaluates it again, and so gets the exception that belongs to it.
                return true;
            }
        }

        @Override
        public int compareTo(Waiter other) {
            return deadline != other.deadline
                    ? Long.compare(deadline, other.deadline)
                    : Long.compare(arrival, other.arrival);
        }
    }

    private final class Runner extends Thread {
        private final Runnable body;
        private volatile boolean ended;

        Runner(String name, Runnable body) {
            super(name);
            this.body = body;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                awaitBaton();
                body.run();
            } catch (Ended e) {
                ended = true;
            } finally {
                synchronized (VirtualClock.this) {
                    runners.remove(this);
                    waiters.removeIf(waiter -> waiter.thread == this);
                }
                if (holder == this) {
                    passBaton(false);
                }
            }
        }

        void end() {
            ended = true;
            LockSupport.unpark(this);
            try {
                join(UNWINDING_MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Unwinds a thread of a closed clock. An error, so that no handler for a run's failures takes it. */
    private static final class Ended extends Error {
        Ended() {
            super("the virtual clock was closed", null, false, false);
        }
    }
}
