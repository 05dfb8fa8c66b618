package org.xbtest.device.linux;

import java.nio.file.Path;
import org.xbtest.device.CardException;

/** The system calls we need. Constants are those of Linux on x86-64 and aarch64. */
interface Libc {
    int O_RDONLY = 0;
    int O_WRONLY = 1;
    int O_RDWR = 2;
    int O_NONBLOCK = 0x800;
    int O_CLOEXEC = 0x80000;
    int PROT_READ_WRITE = 3;
    int MAP_SHARED = 1;
    int MAP_PRIVATE = 2;
    int MAP_FIXED = 0x10;
    int MAP_ANONYMOUS = 0x20;
    int MAP_NORESERVE = 0x4000;
    int LOCK_EX = 2;
    int LOCK_NB = 4;

    /** Loads JNA on the first call. */
    static Libc system() {
        // JNA would otherwise run ldconfig to find libraries; libc is in the process already.
        System.getProperties().putIfAbsent("jna.platform.library.path", "");
        try {
            return new JnaLibc();
        } catch (LinkageError failure) {
            throw new CardException(
                    CardException.Reason.ACCESS_FAILED,
                    "JNA's native library cannot be loaded (" + failure.getMessage() + ")",
                    "Give it a directory that is writable and not mounted noexec:"
                            + " JAVA_TOOL_OPTIONS=-Djna.tmpdir=DIR.");
        }
    }

    int open(Path path, int flags) throws ErrnoException;

    void close(int descriptor);

    /** Returns the driver's result, unless that is -1. */
    int ioctl(int descriptor, long request, long argument) throws ErrnoException;

    /** Maps from the start of the file, and returns the address. */
    long mmap(long address, long length, int protection, int flags, int descriptor) throws ErrnoException;

    void munmap(long address, long length);

    /** Returns the number of bytes moved to the memory at {@code buffer}. */
    long pread(int descriptor, long buffer, long length, long offset) throws ErrnoException;

    long pwrite(int descriptor, long buffer, long length, long offset) throws ErrnoException;

    void flock(int descriptor, int operation) throws ErrnoException;
}
