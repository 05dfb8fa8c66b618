package org.xbtest.sim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.Bdf;
import org.xbtest.device.Clock;
import org.xbtest.device.RealClock;

/** Virtual cards for other processes: a sysfs tree, and one thread that serves the mailboxes of all, in real time. */
public final class SimServer implements AutoCloseable {
    /** A host's commands come in bursts, so for this long after one the next is awaited without sleeping. */
    private static final long BURST = 300 * Clock.MICROSECOND;

    private static final long ACTIVE = 50 * Clock.MILLISECOND;

    // The kernel adds about 50 us to each nap.
    private static final long ACTIVE_NAP = 30 * Clock.MICROSECOND;
    private static final long IDLE_NAP = 700 * Clock.MICROSECOND;

    /** Stores to shared memory cannot be observed, so this is how finely a change to a running script is timed. */
    private static final long ADVANCE_PERIOD = 100 * Clock.MILLISECOND;

    private static final long SENSOR_PERIOD = 200 * Clock.MILLISECOND;

    private final Path root;
    private final Map<Bdf, SimSetup> cards = new TreeMap<>(Comparator.comparing(Bdf::toString));
    private final List<ServedCard> served = new ArrayList<>();
    private final Thread thread = new Thread(this::serve, "sim-server");

    /** Apart from the other, so that a slow file system delays no command. */
    private final Thread sensorThread = new Thread(this::showSensors, "sim-sensors");

    private @Nullable SimRoot claimed;
    private volatile boolean closed;

    public SimServer(Path root, Map<Bdf, SimSetup> cards) {
        this.root = root;
        this.cards.putAll(cards);
    }

    /**
     * Builds the tree and returns when the cards answer.
     *
     * @throws BadSimSetup if the root is unfit, in use or cannot be written, or a fault cannot be shown, or a card has a fault that cannot be served
     */
    public synchronized void start() {
        if (claimed != null || closed) {
            throw new IllegalStateException("A server starts only once");
        }
        cards.values().forEach(FaultyRam::requireNone);
        cards.values().forEach(DmaFiles::requireShowable);
        try {
            claimed = SimRoot.claim(root);
            build(claimed);
        } catch (IOException | UncheckedIOException e) {
            close();
            throw new BadSimSetup(
                    "Cannot build the virtual cards in " + root + ": " + describe(e)
                            + ". Choose a directory that you can write to.",
                    e);
        } catch (BadSimSetup e) {
            close();
            throw e;
        }
        thread.setDaemon(true);
        thread.start();
        sensorThread.setDaemon(true);
        sensorThread.start();
    }

    private static String describe(Exception failure) {
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof AccessDeniedException denied) {
            return "no permission for " + denied.getFile();
        }
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is in the way";
        }
        if (cause instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist";
        }
        return cause == null ? "input or output failed" : String.valueOf(cause.getMessage());
    }

    private void build(SimRoot tree) throws IOException {
        ArchiveCopies.install(
                tree, cards.values().stream().map(SimSetup::design).toList());
        SysfsTree sysfs = new SysfsTree(tree.emptySys());
        for (Map.Entry<Bdf, SimSetup> card : cards.entrySet()) {
            served.add(new ServedCard(card.getKey(), card.getValue(), new Board(served.size() + 1), sysfs));
        }
        DmaFiles.install(tree, sysfs, cards);
        sysfs.loadDriver();
    }

    private void serve() {
        Clock clock = new RealClock();
        long lastCommand = -ACTIVE;
        long nextAdvance = 0;
        while (!closed) {
            boolean busy = false;
            for (ServedCard card : served) {
                busy |= card.serve(clock);
            }
            long now = clock.now();
            if (busy) {
                lastCommand = now;
            }
            if (now >= nextAdvance) {
                served.forEach(card -> card.advance(now));
                nextAdvance = now + ADVANCE_PERIOD;
            }
            rest(now - lastCommand);
        }
    }

    private void showSensors() {
        while (!closed) {
            for (ServedCard card : served) {
                try {
                    card.showSensors();
                } catch (IOException e) {
                    // What could not be written still differs from what is shown, so the next round tries again.
                }
            }
            LockSupport.parkNanos(SENSOR_PERIOD);
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // The host that is to send the next command may need this very core.
    private static void rest(long quietFor) {
        if (quietFor < BURST) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(quietFor < ACTIVE ? ACTIVE_NAP : IDLE_NAP);
        }
    }

    /** Stops serving. The tree stays, for the next server to replace. */
    @Override
    public synchronized void close() {
        closed = true;
        LockSupport.unpark(sensorThread);
        try {
            thread.join();
            sensorThread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (claimed != null) {
            claimed.release();
        }
    }
}
