package org.xbtest.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A new file that only ever holds whole lines: each goes out in one write, and a torn one is cut off again. */
final class LineFile implements Closeable {
    private final Path path;
    private final FileChannel channel;
    private long length;
    private boolean broken;

    LineFile(Path path) throws IOException {
        this.path = path;
        this.channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    /** @throws UncheckedIOException the first time a write fails; later lines are still tried */
    void append(String lines) {
        ByteBuffer bytes = ByteBuffer.wrap(lines.getBytes(StandardCharsets.UTF_8));
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes, length + bytes.position());
            }
            length += bytes.limit();
        } catch (IOException e) {
            try {
                channel.truncate(length);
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
        channel.close();
    }
}
