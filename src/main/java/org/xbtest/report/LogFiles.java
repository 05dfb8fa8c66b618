package org.xbtest.report;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.xbtest.message.Refusal;
import org.xbtest.result.Event;
import org.xbtest.result.IoCause;
import org.xbtest.result.Listener;

/** The full log and the summary log. Lines that come before the files exist are written first. */
public final class LogFiles implements Listener, Closeable {
    private final LogLine layout;
    private final StringBuilder earlyFull = new StringBuilder();
    private final StringBuilder earlySummary = new StringBuilder();
    private @Nullable LineFile full;
    private @Nullable LineFile summary;

    public LogFiles(Timestamps timestamps) {
        this.layout = new LogLine(timestamps);
    }

    public synchronized void open(Path fullLog, Path summaryLog) {
        full = create(fullLog, earlyFull);
        summary = create(summaryLog, earlySummary);
    }

    @Override
    public synchronized void on(long nanos, Event event) {
        if (event instanceof Event.Logged line) {
            String text = layout.format(nanos, line);
            try {
                write(full, earlyFull, text);
            } finally {
                if (!line.message().definition().detailOnly()) {
                    write(summary, earlySummary, text);
                }
            }
        }
    }

    @Override
    public synchronized void close() throws IOException {
        try (LineFile first = full;
                LineFile second = summary) {
            full = null;
            summary = null;
        }
    }

    private static void write(@Nullable LineFile file, StringBuilder early, String text) {
        if (file == null) {
            early.append(text);
        } else {
            file.append(text);
        }
    }

    private static LineFile create(Path path, StringBuilder early) {
        try {
            LineFile file = new LineFile(path);
            file.append(early.toString());
            return file;
        } catch (IOException e) {
            throw new Refusal(ReportMessages.CANNOT_OPEN_LOG.with(path).advise(IoCause.of(e) + "."));
        }
    }
}
