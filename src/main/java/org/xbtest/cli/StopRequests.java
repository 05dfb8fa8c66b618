package org.xbtest.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;
import org.xbtest.run.Abort;

/**
 * The signals that ask the program to end, as its runs see them. The first aborts every run in an orderly way; a second
 * Ctrl-C skips the power ramp.
 */
public final class StopRequests {
    /** An orderly stop takes less. After this, one more signal ends the process and leaves the card to its watchdog. */
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(15);

    private final Runnable exitNow;
    private final List<Guarded> runs = new CopyOnWriteArrayList<>();
    private volatile @Nullable String first;
    private volatile boolean hurried;
    private long firstAt;
    private int holds;

    /** @param exitNow ends the process with the status of an aborted run */
    public StopRequests(Runnable exitNow) {
        this.exitNow = exitNow;
    }

    /** Ends a span of time. */
    interface Span extends AutoCloseable {
        @Override
        void close();
    }

    /** A run, which is told of a signal at most once and never after its span has ended. */
    private final class Guarded implements Span {
        private final Abort abort;
        private final Events events;
        private boolean silent;

        Guarded(Abort abort, Events events) {
            this.abort = abort;
            this.events = events;
        }

        synchronized void tell() {
            String cause = first;
            if (cause != null && !silent) {
                silent = true;
                events.log(Origin.GENERAL, CliMessages.INTERRUPTED.message().advise("Signal: " + cause));
            }
            if (hurried && abort.requested()) {
                abort.hurry();
            }
        }

        @Override
        public synchronized void close() {
            silent = true;
            runs.remove(this);
        }
    }

    /** May come from any thread. */
    public void signal(String name) {
        synchronized (this) {
            if (holds == 0 || (first != null && System.nanoTime() - firstAt > PATIENCE)) {
                exitNow.run();
            }
            if (first == null) {
                first = name;
                firstAt = System.nanoTime();
            } else if (name.equals("SIGINT")) {
                hurried = true;
            }
        }
        runs.forEach(Guarded::tell);
    }

    /** The first signal, once there has been one. */
    Optional<String> cause() {
        return Optional.ofNullable(first);
    }

    /** While any hold lasts there is something to clean up. Outside of all, a signal ends the process at once. */
    synchronized Span hold() {
        holds++;
        return () -> {
            synchronized (this) {
                holds--;
            }
        };
    }

    /** Makes signals, earlier ones too, abort this run. */
    Span guard(Abort abort, Events events) {
        Guarded run = new Guarded(abort, events);
        runs.add(run);
        run.tell();
        return run;
    }
}
