package org.xbtest.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.xbtest.result.Event;
import org.xbtest.result.Listener;

/** Shows the lines of the summary log as they come; with debugging on, all lines. */
public final class PlainConsole implements Listener {
    private final ConsoleWriter writer;
    private final LogLine layout;
    private final boolean everything;
    private boolean failureReported;

    public PlainConsole(ConsoleWriter writer, Timestamps timestamps, boolean everything) {
        this.writer = writer;
        this.layout = new LogLine(timestamps);
        this.everything = everything;
    }

    @Override
    public void on(long nanos, Event event) {
        if (event instanceof Event.Logged line) {
            String text = layout.format(nanos, line);
            if (everything || !line.message().definition().detailOnly()) {
                writer.write(text);
            }
        }
        check();
    }

    @Override
    public void check() {
        Optional<IOException> failure = writer.failure();
        if (failure.isPresent() && !failureReported) {
            failureReported = true;
            throw new UncheckedIOException("standard output", failure.get());
        }
    }
}
