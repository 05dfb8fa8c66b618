package org.xbtest.device.linux;

import java.nio.file.Path;
import java.util.Optional;
import org.xbtest.device.Bdf;
import org.xbtest.device.CardException;
import org.xbtest.device.CardException.Reason;
import org.xbtest.device.CardLock;

/**
 * Owns a card through flock(2) on its sysfs directory. Every user can open that, nobody can delete it, and the lock
 * ends with the process however that ends.
 */
final class DirectoryLock implements CardLock {
    private final Libc libc;
    private final int descriptor;
    private final ClaimNote note;
    private final boolean abandoned;
    private boolean closed;

    private DirectoryLock(Libc libc, int descriptor, ClaimNote note) {
        this.libc = libc;
        this.descriptor = descriptor;
        this.note = note;
        this.abandoned = note.exists();
    }

    static DirectoryLock take(Libc libc, PciFunction function, ClaimNote note) {
        Path directory = function.files().path();
        try {
            int descriptor = libc.open(directory, Libc.O_RDONLY | Libc.O_CLOEXEC);
            try {
                libc.flock(descriptor, Libc.LOCK_EX | Libc.LOCK_NB);
            } catch (ErrnoException failure) {
                libc.close(descriptor);
                throw failure;
            }
            return new DirectoryLock(libc, descriptor, note);
        } catch (ErrnoException failure) {
            if (failure.errno() == ErrnoException.EWOULDBLOCK) {
                throw busy(function.bdf(), FlockTable.holder(directory).or(note::livingWriter));
            }
            String cause = "cannot lock " + directory + ": " + failure.getMessage();
            throw failure.isDenial()
                    ? new CardException(
                            Reason.NO_PERMISSION, cause, "Let this user read that directory, or run as root.")
                    : new CardException(Reason.ACCESS_FAILED, cause, "Check that the card is still on the bus.");
        }
    }

    private static CardException busy(Bdf bdf, Optional<Long> owner) {
        return new CardException(
                Reason.BUSY,
                "card " + bdf + " is in use by "
                        + owner.map(pid -> "process " + pid).orElse("another process"),
                "Wait for that run to end, or stop it.");
    }

    @Override
    public boolean abandoned() {
        return abandoned;
    }

    @Override
    public synchronized void noteClaim(boolean claimed) {
        // Once the lock is gone, the note may be the next owner's.
        if (!closed) {
            note.set(claimed);
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            libc.close(descriptor);
        }
    }
}
