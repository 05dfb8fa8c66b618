package org.xbtest.device.linux;

import java.nio.file.Path;
import org.xbtest.device.CardException;
import org.xbtest.device.CardException.Reason;

/** What the DMA drivers mean by their error numbers. */
final class DmaFailures {
    private static final String ENGINE = "Look in `dmesg`, and check that the archive belongs to the loaded design.";

    private DmaFailures() {}

    static CardException ofOpen(DmaQueue queue, Path node, ErrnoException failure) {
        String cause = node + " cannot be opened (" + failure.getMessage() + ")";
        if (failure.isDenial()) {
            return new CardException(
                    Reason.NO_PERMISSION,
                    cause,
                    "Run as root, or get access with a udev rule or `sudo setfacl -m u:$USER:rw " + node + "`.");
        }
        if (failure.errno() == ErrnoException.ENOENT || failure.isMissingDevice()) {
            return new CardException(
                    Reason.NO_DMA,
                    cause,
                    "Reload the " + queue.driver() + " driver, or pass the node into the container.");
        }
        return new CardException(Reason.ACCESS_FAILED, cause, "Look in `dmesg`.");
    }

    /** @param call the direction, size, card address and node */
    static CardException ofCall(DmaQueue queue, String call, ErrnoException failure) {
        String nextStep = switch (failure.errno()) {
            case ErrnoException.EINVAL -> queue.onInvalid();
            case ErrnoException.EIO ->
                "The engine reported an error or timed out, or a signal cut the wait short. " + ENGINE;
            case ErrnoException.ETIMEDOUT -> "The engine did not finish within the driver's time limit. " + ENGINE;
            case ErrnoException.ENOMEM ->
                "The kernel has no room for the list of pages: free some memory, or lower buffer_size.";
            case ErrnoException.EFAULT ->
                "The driver cannot pin the host buffer: free some memory, or lower buffer_size.";
            case ErrnoException.EBUSY -> "The device is offline: wait for its reset to end, or reload the driver.";
            case ErrnoException.ENODEV, ErrnoException.ENXIO ->
                "The device has gone: look in `dmesg`, then reload the driver.";
            case ErrnoException.EINTR -> "Signals interrupted every attempt: stop whatever sends them.";
            case ErrnoException.ENOSPC -> "The node is a file on a full disk: free some space, or lower total_size.";
            default -> ENGINE;
        };
        return new CardException(Reason.ACCESS_FAILED, call + " failed (" + failure.getMessage() + ")", nextStep);
    }

    static CardException ofShortCount(String call, long moved) {
        return new CardException(
                Reason.ACCESS_FAILED,
                call + " moved only " + moved + " bytes",
                "A short count stands for an error part of the way through. " + ENGINE);
    }
}
