package org.xbtest.sim;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Memory in a sparse file that hosts map too. Every access is an ordered one. */
final class SharedMemory implements Memory {
    private static final VarHandle WORD = MethodHandles.byteBufferViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    /** One Java mapping holds less than 2 GiB. */
    private static final int WINDOW_BYTES = 1 << 30;

    private final List<ByteBuffer> windows = new ArrayList<>();

    /** Makes the file, which must not exist. */
    SharedMemory(Path file, long size) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            for (long start = 0; start < size; start += WINDOW_BYTES) {
                windows.add(channel.map(FileChannel.MapMode.READ_WRITE, start, Math.min(WINDOW_BYTES, size - start)));
            }
        }
    }

    @Override
    public int read(long offset) {
        return (int) WORD.getVolatile(window(offset), (int) (offset % WINDOW_BYTES));
    }

    @Override
    public void write(long offset, int value) {
        WORD.setVolatile(window(offset), (int) (offset % WINDOW_BYTES), value);
    }

    /** Writes the word unless a host has changed it from what was expected. */
    void replace(long offset, int expected, int value) {
        WORD.compareAndSet(window(offset), (int) (offset % WINDOW_BYTES), expected, value);
    }

    private ByteBuffer window(long offset) {
        return windows.get((int) (offset / WINDOW_BYTES));
    }
}
