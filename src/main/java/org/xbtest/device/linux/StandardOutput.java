package org.xbtest.device.linux;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Standard output that reports its errors, as {@code System.out} does not. A flush with nothing written since the last
 * one asks whether the reader is still there: a write would tell only at the next line, which may be hours away.
 */
public final class StandardOutput extends FileOutputStream {
    private static final int DESCRIPTOR = 1;
    private static final int POLLERR = 0x8;
    private static final int POLLHUP = 0x10;

    private boolean written;
    private boolean canPoll = true;

    /** Bound at the first quiet spell, so that a short run never loads JNA for it. */
    private static final class Calls {
        static {
            Native.register(Calls.class, Platform.C_LIBRARY_NAME);
        }

        private Calls() {}

        static native int poll(byte[] descriptors, long count, int timeoutMillis);
    }

    public StandardOutput() {
        super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        written = true;
        super.write(bytes);
    }

    @Override
    public void flush() throws IOException {
        if (!written && canPoll && readerHasGone()) {
            throw new IOException("Broken pipe");
        }
        written = false;
    }

    private boolean readerHasGone() {
        // struct pollfd { int fd; short events; short revents; }. Errors are reported without being asked for.
        ByteBuffer request =
                ByteBuffer.allocate(Long.BYTES).order(ByteOrder.nativeOrder()).putInt(DESCRIPTOR);
        try {
            return Platform.is64Bit()
                    && Calls.poll(request.array(), 1, 0) > 0
                    && (request.getShort(Integer.BYTES + Short.BYTES) & (POLLERR | POLLHUP)) != 0;
        } catch (LinkageError noNativeCode) {
            canPoll = false;
            return false;
        }
    }
}
