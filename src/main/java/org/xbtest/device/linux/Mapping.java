package org.xbtest.device.linux;

import java.nio.file.Path;
import org.xbtest.device.CardException;
import org.xbtest.device.CardException.Reason;

/** The address range at which a BAR's file is mapped. */
record Mapping(Libc libc, long address, long size) {
    static Mapping of(Libc libc, Path file, long size) {
        int descriptor = open(libc, file);
        try {
            return new Mapping(libc, libc.mmap(0, size, Libc.PROT_READ_WRITE, Libc.MAP_SHARED, descriptor), size);
        } catch (ErrnoException failure) {
            String cause = "cannot map " + file + ": " + failure.getMessage();
            if (failure.isDenial()) {
                throw new CardException(
                        Reason.NO_PERMISSION,
                        cause + ", as happens under kernel lockdown",
                        "Use the ami driver's node (--bar-access ami), or boot without lockdown (Secure Boot).");
            }
            throw new CardException(
                    Reason.ACCESS_FAILED,
                    cause,
                    "A strict kernel maps no BAR that a driver holds: use --bar-access ami, unbind the driver,"
                            + " or boot with iomem=relaxed.");
        } finally {
            libc.close(descriptor);
        }
    }

    private static int open(Libc libc, Path file) {
        try {
            return libc.open(file, Libc.O_RDWR | Libc.O_CLOEXEC);
        } catch (ErrnoException failure) {
            String cause = "cannot open " + file + ": " + failure.getMessage();
            throw failure.isDenial()
                    ? new CardException(
                            Reason.NO_PERMISSION,
                            cause,
                            "Run as root, or use the ami driver's node (--bar-access ami), which needs no root.")
                    : new CardException(
                            Reason.ACCESS_FAILED,
                            cause,
                            "Check that the card is still on the bus and that /sys is mounted writable.");
        }
    }

    /** Lets go of the card but keeps the addresses valid, by putting blank memory in its place. */
    boolean detach() {
        int blank = Libc.MAP_PRIVATE | Libc.MAP_ANONYMOUS | Libc.MAP_FIXED | Libc.MAP_NORESERVE;
        try {
            return libc.mmap(address, size, Libc.PROT_READ_WRITE, blank, -1) == address;
        } catch (ErrnoException failure) {
            return false;
        }
    }

    /** Gives the addresses back. Nothing may touch them afterwards. */
    void unmap() {
        libc.munmap(address, size);
    }
}
