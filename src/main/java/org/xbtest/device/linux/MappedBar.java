package org.xbtest.device.linux;

import java.lang.invoke.VarHandle;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import org.xbtest.device.Bar;
import org.xbtest.device.Bdf;
import org.xbtest.device.CardException;

/**
 * A BAR mapped into this process.
 *
 * <p>Accesses take no lock. So closing only puts blank memory in the card's place, and an access that raced with it
 * finds that out afterwards and throws. The addresses go back once no thread can reach this object.
 */
final class MappedBar implements Bar {
    private static final Cleaner UNMAPPER = Cleaner.create();

    private final Bdf bdf;
    private final Mapping mapping;
    private final long size;
    private volatile boolean closed;

    MappedBar(Bdf bdf, Mapping mapping) {
        this.bdf = bdf;
        this.mapping = mapping;
        this.size = mapping.size();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int read(long offset) {
        begin(offset, 1);
        try {
            int value = RawWords.load(mapping.address() + offset);
            finish();
            return value;
        } catch (InternalError fault) {
            throw gone(offset);
        }
    }

    @Override
    public void write(long offset, int value) {
        begin(offset, 1);
        try {
            RawWords.store(mapping.address() + offset, value);
            VarHandle.fullFence();
            finish();
        } catch (InternalError fault) {
            throw gone(offset);
        }
    }

    @Override
    public void read(long offset, int[] words) {
        begin(offset, words.length);
        try {
            load(mapping.address() + offset, words);
            finish();
        } catch (InternalError fault) {
            throw gone(offset);
        }
    }

    @Override
    public void write(long offset, int[] words) {
        begin(offset, words.length);
        try {
            store(mapping.address() + offset, words);
            VarHandle.fullFence();
            finish();
        } catch (InternalError fault) {
            throw gone(offset);
        }
    }

    synchronized void close() {
        if (!closed) {
            closed = true;
            if (mapping.detach()) {
                UNMAPPER.register(this, mapping::unmap);
            }
        }
    }

    private static void load(long address, int[] words) {
        for (int i = 0; i < words.length; i++) {
            words[i] = RawWords.load(address + (long) Integer.BYTES * i);
        }
    }

    private static void store(long address, int[] words) {
        for (int i = 0; i < words.length; i++) {
            RawWords.store(address + (long) Integer.BYTES * i, words[i]);
        }
    }

    private void begin(long offset, int wordCount) {
        requireOpen();
        requireInside(offset, wordCount);
    }

    @SuppressWarnings("ReachabilityFenceUsage") // On a throw, no access follows that the fence would have to cover.
    private void finish() {
        raisePendingFault();
        requireOpen();
        Reference.reachabilityFence(this);
    }

    /**
     * Java 17 skips a load or store that got SIGBUS, and throws only when the thread next calls into the JVM. Until
     * then a made-up value would pass for the card's. Making a two-dimensional array of variable length is such a call.
     */
    private int raisePendingFault() {
        return new byte[(int) (size >>> (Long.SIZE - 1))][0].length;
    }

    private void requireOpen() {
        if (closed) {
            throw LinuxBars.usedAfterClose(bdf);
        }
    }

    private CardException gone(long offset) {
        return new CardException(
                CardException.Reason.GONE,
                "card " + bdf + " has left the bus: an access from BAR offset 0x" + Long.toHexString(offset)
                        + " faulted",
                "Look in `dmesg` for the card's removal, then power-cycle the host.");
    }
}
