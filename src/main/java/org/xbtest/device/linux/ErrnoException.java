package org.xbtest.device.linux;

/** A system call failed. The message is the C library's text for the error number. */
final class ErrnoException extends Exception {
    static final int EPERM = 1;
    static final int ENOENT = 2;
    static final int EINTR = 4;
    static final int EIO = 5;
    static final int ENXIO = 6;
    static final int EWOULDBLOCK = 11;
    static final int ENOMEM = 12;
    static final int EACCES = 13;
    static final int EFAULT = 14;
    static final int EBUSY = 16;
    static final int ENODEV = 19;
    static final int EINVAL = 22;
    static final int ENOTTY = 25;
    static final int ENOSPC = 28;
    static final int ETIMEDOUT = 110;

    private final int errno;

    ErrnoException(int errno, String text) {
        super(text);
        this.errno = errno;
    }

    int errno() {
        return errno;
    }

    boolean isDenial() {
        return errno == EPERM || errno == EACCES;
    }

    boolean isMissingDevice() {
        return errno == ENODEV || errno == ENXIO;
    }
}
