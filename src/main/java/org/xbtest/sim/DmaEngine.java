package org.xbtest.sim;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.Design;
import org.xbtest.design.MemoryType;
import org.xbtest.design.MemoryType.Bank;
import org.xbtest.device.CardException;
import org.xbtest.device.Clock;

/** Carries out a virtual card's transfers. All queues share one link, so each transfer waits for those before it. */
final class DmaEngine {
    private static final String INJECTED = "Run without that --sim-fault.";

    private final SimSetup setup;
    private final Clock clock;
    private final BooleanSupplier gone;
    private final List<Long> strays = new CopyOnWriteArrayList<>();

    // Guarded by this.
    private final SparseFile cells = new SparseFile();
    private @Nullable BankContents contents;
    private long linkFreeAt;

    DmaEngine(SimSetup setup, Clock clock, BooleanSupplier gone) {
        this.setup = setup;
        this.clock = clock;
        this.gone = gone;
    }

    boolean hasMemory() {
        return !banks(setup.design()).isEmpty();
    }

    static List<Bank> banks(Design design) {
        return design.memories().stream()
                .filter(MemoryType::onBoard)
                .flatMap(type -> type.banks().stream())
                .toList();
    }

    List<Long> strays() {
        return List.copyOf(strays);
    }

    /** @param data moved whole, from index 0 */
    void transfer(boolean toCard, long address, ByteBuffer data) {
        int length = data.capacity();
        OptionalLong nanos = DmaTime.of(setup, toCard, address, length);
        if (nanos.isEmpty()) {
            strays.add(address);
            throw failure(
                    toCard,
                    address,
                    length,
                    "leaves the design's memory banks",
                    "Keep to the memory tags of the design.");
        }
        clock.sleepUntil(reserveLink(nanos.getAsLong()));
        if (gone.getAsBoolean()) {
            throw failure(
                    toCard,
                    address,
                    length,
                    "failed (No such device)",
                    "The virtual card was removed, or has shut down.");
        }
        if (strikes(Fault.IO_ERROR, address, length)) {
            throw failure(toCard, address, length, "failed (Input/output error)", INJECTED);
        }
        int moved = strikes(Fault.SHORT_TRANSFER, address, length) ? length / 2 : length;
        try {
            move(toCard, address, data.slice(0, moved));
        } catch (IOException e) {
            throw failure(
                    toCard,
                    address,
                    length,
                    "failed in the virtual card's temporary file (" + e + ")",
                    "Lower total_size, or name a writable directory with more room: JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=DIR.");
        }
        if (moved < length) {
            throw failure(toCard, address, length, "moved only " + moved + " bytes", INJECTED);
        }
    }

    private synchronized long reserveLink(long nanos) {
        linkFreeAt = Math.max(linkFreeAt, clock.now()) + nanos;
        return linkFreeAt;
    }

    private boolean strikes(Fault fault, long address, int length) {
        return setup.memoryFaults(fault).stream().anyMatch(place -> place.overlaps(address, length));
    }

    private synchronized void move(boolean toCard, long address, ByteBuffer data) throws IOException {
        if (contents == null) {
            contents = new BankContents(setup, cells);
        }
        if (toCard) {
            contents.write(address, data);
        } else {
            contents.read(address, data);
        }
    }

    private static CardException failure(boolean toCard, long address, int length, String outcome, String nextStep) {
        return new CardException(
                CardException.Reason.ACCESS_FAILED,
                String.format(
                        Locale.ROOT,
                        "a %s of %d bytes at card address 0x%x %s",
                        toCard ? "write" : "read",
                        length,
                        address,
                        outcome),
                nextStep);
    }

    /** Forgets what the banks hold. */
    synchronized void close() {
        contents = null;
        cells.clear();
    }
}
