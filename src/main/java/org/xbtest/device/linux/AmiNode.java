package org.xbtest.device.linux;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.xbtest.device.Bdf;
import org.xbtest.device.CardException;
import org.xbtest.device.CardException.Reason;

/**
 * A card's open AMI device node. Calls take turns, as they do in the driver. Both BAR requests point at this block:
 *
 * <pre>
 *  0  u32  number of words      8  u64  address of the words     16  u8  BAR index
 * 24  u64  byte offset         32  u8   1 admits a caller who is not root          40 bytes in all
 * </pre>
 */
final class AmiNode {
    private static final long READ_BAR = 0xC008_6101L;
    private static final long WRITE_BAR = 0x4008_6102L;
    private static final long SET_SENSOR_CACHE = 0x4002_6106L;
    private static final int WORD_COUNT = 0;
    private static final int WORDS_ADDRESS = 8;
    private static final int BAR_INDEX = 16;
    private static final int BAR_OFFSET = 24;
    private static final int ACCESS_OVERRIDE = 32;
    private static final int BLOCK_BYTES = 40;

    private final Libc libc;
    private final Bdf bdf;
    private final int descriptor;
    private final Memory block = new Memory(BLOCK_BYTES);
    private Memory buffer = new Memory(Integer.BYTES);
    private boolean closed;

    private AmiNode(Libc libc, Bdf bdf, int descriptor) {
        this.libc = libc;
        this.bdf = bdf;
        this.descriptor = descriptor;
        block.clear();
        block.setByte(ACCESS_OVERRIDE, (byte) 1);
    }

    /** Opens the first of the names that exists. */
    static AmiNode open(Libc libc, Bdf bdf, List<Path> names) {
        for (Path name : names) {
            try {
                return new AmiNode(libc, bdf, libc.open(name, Libc.O_RDWR | Libc.O_NONBLOCK | Libc.O_CLOEXEC));
            } catch (ErrnoException failure) {
                if (failure.errno() != ErrnoException.ENOENT) {
                    throw cannotOpen(name, failure);
                }
            }
        }
        throw new CardException(
                Reason.NO_DRIVER,
                "card " + bdf + " has no device node "
                        + names.stream().map(Path::toString).collect(Collectors.joining(" or ")),
                "Reload the ami driver, pass the node into the container, or run as root with --bar-access mmap.");
    }

    private static CardException cannotOpen(Path name, ErrnoException failure) {
        String cause = "cannot open " + name + ": " + failure.getMessage();
        return failure.isDenial()
                ? new CardException(
                        Reason.NO_PERMISSION,
                        cause,
                        "Give this user read and write access to the node (the driver's own mode is 0666),"
                                + " or run as root.")
                : new CardException(
                        Reason.ACCESS_FAILED, cause, "Reload the ami driver, or run as root with --bar-access mmap.");
    }

    synchronized void read(int bar, long offset, int[] words) {
        makeRoom(words.length);
        call(READ_BAR, bar, offset, words.length);
        buffer.read(0, words, 0, words.length);
    }

    synchronized void write(int bar, long offset, int[] words) {
        makeRoom(words.length);
        buffer.write(0, words, 0, words.length);
        call(WRITE_BAR, bar, offset, words.length);
    }

    /** The request's argument is the value itself. */
    synchronized void setSensorCache(int milliseconds) {
        try {
            libc.ioctl(descriptor, SET_SENSOR_CACHE, milliseconds);
        } catch (ErrnoException failure) {
            throw failed(
                    reason(failure),
                    "the ami driver failed to set the sensor cache of card " + bdf + ": " + failure.getMessage());
        }
    }

    synchronized void close() {
        if (!closed) {
            closed = true;
            libc.close(descriptor);
            block.close();
            buffer.close();
        }
    }

    private void makeRoom(int wordCount) {
        if (closed) {
            throw LinuxBars.usedAfterClose(bdf);
        }
        long bytes = (long) Integer.BYTES * wordCount;
        if (bytes > buffer.size()) {
            Memory smaller = buffer;
            buffer = new Memory(bytes);
            smaller.close();
        }
    }

    private void call(long request, int bar, long offset, int wordCount) {
        if (wordCount == 0) {
            return;
        }
        block.setInt(WORD_COUNT, wordCount);
        block.setLong(WORDS_ADDRESS, Pointer.nativeValue(buffer));
        block.setByte(BAR_INDEX, (byte) bar);
        block.setLong(BAR_OFFSET, offset);
        try {
            int result = libc.ioctl(descriptor, request, Pointer.nativeValue(block));
            if (result != 0) {
                throw failed(Reason.ACCESS_FAILED, describe(request, bar, offset, wordCount) + "result " + result);
            }
        } catch (ErrnoException failure) {
            throw refused(failure, describe(request, bar, offset, wordCount) + failure.getMessage());
        }
    }

    private static CardException refused(ErrnoException failure, String cause) {
        return switch (failure.errno()) {
            case ErrnoException.EFAULT ->
                new CardException(
                        Reason.ACCESS_FAILED,
                        cause,
                        "The driver knows no such range: check that the archive belongs to the loaded design.");
            case ErrnoException.EBUSY ->
                new CardException(
                        Reason.ACCESS_FAILED,
                        cause,
                        "Another driver holds that BAR: find it in /proc/iomem, and unload it.");
            case ErrnoException.ENOTTY ->
                new CardException(
                        Reason.ACCESS_FAILED,
                        cause,
                        "The node does not know the request: delete it if it is an ordinary file, then reload the driver.");
            default -> failed(reason(failure), cause);
        };
    }

    private static Reason reason(ErrnoException failure) {
        // With the override set, the card's state is the driver's only ground for EPERM.
        if (failure.errno() == ErrnoException.EPERM) {
            return Reason.NOT_READY;
        }
        if (failure.isDenial()) {
            return Reason.NO_PERMISSION;
        }
        return failure.isMissingDevice() ? Reason.GONE : Reason.ACCESS_FAILED;
    }

    private String describe(long request, int bar, long offset, int wordCount) {
        return String.format(
                Locale.ROOT,
                "the ami driver failed to %s %d word(s) at offset 0x%x of BAR %d on card %s: ",
                request == READ_BAR ? "read" : "write",
                wordCount,
                offset,
                bar,
                bdf);
    }

    private static CardException failed(Reason reason, String cause) {
        String nextStep = switch (reason) {
            case NOT_READY -> "Check the card's state with `ami_tool overview`; if it is SHUTDOWN, reload the driver.";
            case NO_PERMISSION -> "Allow ioctl on the node in the host's security policy.";
            case GONE -> "Look in `dmesg` for the card's removal, then power-cycle the host.";
            default -> "Look in `dmesg` for the driver's reason, then reload the driver.";
        };
        return new CardException(reason, cause, nextStep);
    }
}
