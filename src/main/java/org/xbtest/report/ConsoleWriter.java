package org.xbtest.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes to standard output from a thread of its own. A reader that stops reading, such as a paused pager, must not hold
 * up the threads that guard the card: once the backlog is full, lines are left out and counted instead.
 */
public final class ConsoleWriter implements AutoCloseable {
    private static final int BACKLOG_CHARS = 4 << 20;
    private static final long PATIENCE_MILLIS = 1000;
    private static final long IDLE_MILLIS = 2000;

    private final OutputStream out;
    private final Deque<String> queue = new ArrayDeque<>();
    private int backlog;
    private long leftOut;
    private boolean closed;
    private @Nullable IOException failure;

    /** @param out is flushed now and then while there is nothing to write, so that it can report a lost reader */
    public ConsoleWriter(OutputStream out) {
        this.out = out;
        Thread writer = new Thread(this::drain, "console");
        writer.setDaemon(true);
        writer.start();
    }

    public synchronized void write(String text) {
        if (backlog > BACKLOG_CHARS && leftOut == 0) {
            waitFor(() -> backlog <= BACKLOG_CHARS, PATIENCE_MILLIS);
        }
        if (backlog > BACKLOG_CHARS) {
            leftOut++;
        } else if (failure == null) {
            enqueue(text);
        }
    }

    /** Why standard output can no longer be written, if so. */
    public synchronized Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    /** Waits until all is written, for at most this long. */
    public synchronized boolean flush(long millis) {
        return waitFor(() -> backlog == 0, millis);
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    private void enqueue(String text) {
        queue.add(text);
        backlog += text.length();
        notifyAll();
    }

    private void drain() {
        try {
            for (String batch = take(); batch != null; batch = take()) {
                if (!batch.isEmpty()) {
                    out.write(batch.getBytes(StandardCharsets.UTF_8));
                }
                out.flush();
                written(batch.length());
            }
        } catch (IOException e) {
            failed(e);
        }
    }

    /** Empty after a quiet spell; null once it is closed and all is written. */
    private synchronized @Nullable String take() {
        waitFor(() -> closed || backlog > 0, IDLE_MILLIS);
        String batch = String.join("", queue);
        queue.clear();
        return closed && batch.isEmpty() ? null : batch;
    }

    private synchronized void written(int chars) {
        backlog -= chars;
        if (leftOut > 0) {
            enqueue("(" + leftOut + " lines were left out while the console was not being read)\n");
            leftOut = 0;
        }
        notifyAll();
    }

    private synchronized void failed(IOException error) {
        failure = error;
        queue.clear();
        backlog = 0;
        notifyAll();
    }

    private synchronized boolean waitFor(BooleanSupplier condition, long millis) {
        long start = System.nanoTime();
        try {
            while (!condition.getAsBoolean()) {
                long left = millis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
                if (left <= 0) {
                    return false;
                }
                wait(left);
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
