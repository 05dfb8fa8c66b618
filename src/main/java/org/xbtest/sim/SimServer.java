package org.xbtest.sim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.Design;
import org.xbtest.design.Region;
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

    private final Path root;
    private final Map<Bdf, SimSetup> cards = new TreeMap<>(Comparator.comparing(Bdf::toString));
    private final List<Hardware> hardware = new ArrayList<>();
    private final List<SharedPort> ports = new ArrayList<>();
    private final Thread thread = new Thread(this::serve, "sim-server");
    private @Nullable SimRoot claimed;
    private volatile boolean closed;

    public SimServer(Path root, Map<Bdf, SimSetup> cards) {
        this.root = root;
        this.cards.putAll(cards);
    }

    /**
     * Builds the tree and returns when the cards answer.
     *
     * @throws BadSimSetup if the root is unfit, in use or cannot be written
     */
    public synchronized void start() {
        if (claimed != null || closed) {
            throw new IllegalStateException("A server starts only once");
        }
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
            Design design = card.getValue().design();
            Board board = new Board(hardware.size() + 1);
            Path device = sysfs.addCard(card.getKey(), design, board);
            Map<Integer, SharedMemory> bars = new HashMap<>();
            for (Region bar : design.bars().values()) {
                bars.put(bar.bar(), new SharedMemory(device.resolve("resource" + bar.bar()), bar.size()));
            }
            Hardware logic = new Hardware(card.getValue(), board, bars);
            hardware.add(logic);
            for (Mailbox mailbox : logic.mailboxes()) {
                ports.add(new SharedPort(
                        mailbox,
                        Objects.requireNonNull(bars.get(mailbox.control().bar()))));
            }
        }
        sysfs.loadDriver();
    }

    private void serve() {
        Clock clock = new RealClock();
        long lastCommand = -ACTIVE;
        long nextAdvance = 0;
        while (!closed) {
            boolean served = false;
            for (SharedPort port : ports) {
                served |= port.serve(clock);
            }
            long now = clock.now();
            if (served) {
                lastCommand = now;
            }
            if (now >= nextAdvance) {
                hardware.forEach(card -> card.advance(now));
                nextAdvance = now + ADVANCE_PERIOD;
            }
            rest(now - lastCommand);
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
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (claimed != null) {
            claimed.release();
        }
    }
}
