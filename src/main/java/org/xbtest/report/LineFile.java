package org.xbtest.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A new file that only ever holds whole lines: each goes out in one write, and a torn one is cut off again. */
final class LineFile implements Closeable {
    private final Path path;

    /** Not a channel, which one interrupted thread would close for all. */
    private final RandomAccessFile file;

    private long length;
    private boolean broken;

    LineFile(Path path) throws IOException {
        this.path = path;
        this.file = new RandomAccessFile(Files.createFile(path).toFile(), "rw");
        LiveMark.set(file);
    }

    /** @throws UncheckedIOException the first time a write fails; later lines are still tried */
    void append(String lines) {
        byte[] bytes = lines.getBytes(StandardCharsets.UTF_8);
        try {
            file.write(bytes);
            length += bytes.length;
        } catch (IOException e) {
            try {
                file.setLength(length);
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            if (!broken) {
                broken = true;
                throw new UncheckedIOException(path.toString(), e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
