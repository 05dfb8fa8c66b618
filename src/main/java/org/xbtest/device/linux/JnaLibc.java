package org.xbtest.device.linux;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.nio.file.Path;
import org.xbtest.device.CardException;

/** The real C library, by JNA's direct mapping, which needs no proxy. A C long and a pointer are both 64 bits. */
final class JnaLibc implements Libc {
    private static final class Calls {
        private Calls() {}

        static native int open(String path, int flags);

        static native int close(int descriptor);

        static native int ioctl(int descriptor, long request, long argument);

        static native long mmap(long address, long length, int protection, int flags, int descriptor, long offset);

        static native int munmap(long address, long length);

        static native long pread(int descriptor, long buffer, long length, long offset);

        static native long pwrite(int descriptor, long buffer, long length, long offset);

        static native int flock(int descriptor, int operation);

        static native String strerror(int errno);
    }

    private static boolean bound;

    JnaLibc() {
        bind();
    }

    private static synchronized void bind() {
        if (!Platform.isLinux() || !Platform.is64Bit()) {
            throw new CardException(
                    CardException.Reason.ACCESS_FAILED,
                    "real cards can be reached only from 64-bit Linux",
                    "Use a 64-bit Java on Linux, or -d sim for a virtual card.");
        }
        if (!bound) {
            Native.register(Calls.class, Platform.C_LIBRARY_NAME);
            bound = true;
        }
    }

    @Override
    public int open(Path path, int flags) throws ErrnoException {
        return (int) checked(Calls.open(path.toString(), flags));
    }

    @Override
    public void close(int descriptor) {
        Calls.close(descriptor);
    }

    @Override
    public int ioctl(int descriptor, long request, long argument) throws ErrnoException {
        return (int) checked(Calls.ioctl(descriptor, request, argument));
    }

    @Override
    public long mmap(long address, long length, int protection, int flags, int descriptor) throws ErrnoException {
        return checked(Calls.mmap(address, length, protection, flags, descriptor, 0));
    }

    @Override
    public void munmap(long address, long length) {
        Calls.munmap(address, length);
    }

    @Override
    public long pread(int descriptor, long buffer, long length, long offset) throws ErrnoException {
        return checked(Calls.pread(descriptor, buffer, length, offset));
    }

    @Override
    public long pwrite(int descriptor, long buffer, long length, long offset) throws ErrnoException {
        return checked(Calls.pwrite(descriptor, buffer, length, offset));
    }

    @Override
    public void flock(int descriptor, int operation) throws ErrnoException {
        checked(Calls.flock(descriptor, operation));
    }

    private static long checked(long result) throws ErrnoException {
        if (result == -1) {
            int errno = Native.getLastError();
            throw new ErrnoException(errno, Calls.strerror(errno));
        }
        return result;
    }
}
