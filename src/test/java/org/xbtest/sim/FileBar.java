package org.xbtest.sim;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.xbtest.device.Bar;

/** A host's own mapping of a served card's BAR. */
final class FileBar implements Bar {
    private static final VarHandle WORD = MethodHandles.byteBufferViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final ByteBuffer bytes;

    FileBar(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            bytes = channel.map(FileChannel.MapMode.READ_WRITE, 0, channel.size());
        }
    }

    @Override
    public long size() {
        return bytes.capacity();
    }

    @Override
    public int read(long offset) {
        return (int) WORD.getVolatile(bytes, (int) offset);
    }

    @Override
    public void write(long offset, int value) {
        WORD.setVolatile(bytes, (int) offset, value);
    }
}
