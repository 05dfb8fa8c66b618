package org.xbtest.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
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

    private record Guarded(Abort abort, Events events, AtomicBoolean told) {}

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
        runs.forEach(this::tell);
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
        Guarded run = new Guarded(abort, events, new AtomicBoolean());
        runs.add(run);
        tell(run);
        return () -> runs.remove(run);
    }

    private void tell(Guarded run) {
        String cause = first;
        if (cause == null) {
            return;
        }
        if (!run.told().getAndSet(true)) {
            run.events().log(Origin.GENERAL, CliMessages.INTERRUPTED.message().advise("Signal: " + cause));
        }
        if (hurried) {
            run.abort().hurry();
        }
    }
}
