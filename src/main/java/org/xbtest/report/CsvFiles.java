package org.xbtest.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.xbtest.result.Event;
import org.xbtest.result.Listener;
import org.xbtest.result.Table;

/** Writes each table as a CSV file, row by row, and keeps the latest row of the live ones in {@code RT/}. */
public final class CsvFiles implements Listener, Closeable {
    /** On the virtual clock, rows come far faster than anyone could watch the live copies. */
    private static final long LIVE_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);

    private final Path directory;
    private final Map<String, OpenTable> tables = new LinkedHashMap<>();
    private final Set<OpenTable> stale = new LinkedHashSet<>();
    private boolean liveCopiesWork = true;

    public CsvFiles(Path directory) {
        this.directory = directory;
    }

    private static final class OpenTable {
        private final LineFile file;
        private final String header;
        private final Path live;
        private String latest = "";
        private long refreshedAt = System.nanoTime() - LIVE_INTERVAL;

        OpenTable(LineFile file, String header, Path live) {
            this.file = file;
            this.header = header;
            this.live = live;
        }
    }

    @Override
    public void on(long nanos, Event event) {
        if (event instanceof Event.TableOpened opened) {
            open(opened.table());
        } else if (event instanceof Event.RowAdded row) {
            OpenTable table = tables.get(row.table().fileName());
            if (table != null) {
                table.latest = CsvRow.of(row.cells());
                table.file.append(table.latest + "\n");
                if (row.table().live()) {
                    stale.add(table);
                    if (System.nanoTime() - table.refreshedAt >= LIVE_INTERVAL) {
                        refresh(table);
                    }
                }
            }
        } else if (event instanceof Event.TrackEnded) {
            List.copyOf(stale).forEach(this::refresh);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            List.copyOf(stale).forEach(this::refresh);
        } finally {
            for (OpenTable table : tables.values()) {
                table.file.close();
            }
            tables.clear();
        }
    }

    private void open(Table table) {
        // Names hold memory tags from the design's metadata, which must not lead out of the directory.
        String name = table.fileName().replaceAll("[/\\p{Cntrl}]", "_");
        Path path = directory.resolve(name);
        try {
            OpenTable opened = new OpenTable(
                    new LineFile(path),
                    CsvRow.of(table.columns()) + "\n",
                    directory.resolve("RT").resolve(name));
            tables.put(table.fileName(), opened);
            opened.file.append(opened.header);
            if (table.live()) {
                Files.createDirectories(directory.resolve("RT"));
                Files.createFile(opened.live);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(path.toString(), e);
        }
    }

    private void refresh(OpenTable table) {
        stale.remove(table);
        table.refreshedAt = System.nanoTime();
        try {
            if (liveCopiesWork) {
                AtomicFile.write(table.live, table.header + table.latest);
            }
        } catch (IOException e) {
            liveCopiesWork = false;
            throw new UncheckedIOException(table.live.toString(), e);
        }
    }
}
