package org.xbtest.sim;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bytes by card address, zero until written. They lie in a temporary file that is unlinked as soon as it is open, so
 * they take neither heap nor resident memory and never outlast the process. Not thread-safe.
 */
final class SparseFile {
    /** Extents enter the file in order of first use, since a card address may exceed the longest possible file. */
    private static final long EXTENT = 1L << 30;

    private static final int ZERO_BYTES = 1 << 16;

    private final Map<Long, Long> extents = new HashMap<>();
    private @Nullable FileChannel file;

    /** @param data moved whole, from index 0 */
    void write(long address, ByteBuffer data) throws IOException {
        for (int done = 0; done < data.capacity(); ) {
            done += file().write(withinExtent(address, data, done), position(address + done));
        }
    }

    /** @param data filled whole, from index 0 */
    void read(long address, ByteBuffer data) throws IOException {
        for (int done = 0; done < data.capacity(); ) {
            ByteBuffer part = withinExtent(address, data, done);
            if (file().read(part, position(address + done)) < 0) {
                part.put(new byte[Math.min(ZERO_BYTES, part.remaining())]);
            }
            done += part.position();
        }
    }

    private static ByteBuffer withinExtent(long address, ByteBuffer data, int from) {
        return data.slice(from, (int) Math.min(data.capacity() - from, EXTENT - (address + from) % EXTENT));
    }

    private long position(long address) {
        extents.putIfAbsent(address / EXTENT, extents.size() * EXTENT);
        return Objects.requireNonNull(extents.get(address / EXTENT)) + address % EXTENT;
    }

    private FileChannel file() throws IOException {
        if (file == null) {
            Path path = Files.createTempFile("xbtest-sim-", ".mem");
            try {
                file = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
            } finally {
                Files.delete(path);
            }
        }
        return file;
    }

    /** Gives the space back. */
    void clear() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            // The descriptor is released all the same, and the data is not wanted.
        }
        file = null;
        extents.clear();
    }
}
