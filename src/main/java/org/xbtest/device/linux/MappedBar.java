package org.xbtest.device.linux;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.xbtest.device.Bar;
import org.xbtest.device.Bdf;
import org.xbtest.device.CardException;

/**
 * A BAR mapped into this process, seen through windows of 1 GiB because a buffer is indexed by an int.
 *
 * <p>Accesses take no lock. So closing only puts blank memory in the card's place, and an access that raced with it
 * finds that out afterwards and throws. The addresses go back once no thread can reach this object.
 */
final class MappedBar implements Bar {
    private static final VarHandle WORD = MethodHandles.byteBufferViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final Cleaner UNMAPPER = Cleaner.create();
    private static final int WINDOW_BITS = 30;
    private static final int WINDOW_BYTES = 1 << WINDOW_BITS;

    private final Bdf bdf;
    private final Mapping mapping;
    private final long size;
    private final ByteBuffer[] windows;
    private volatile boolean closed;

    MappedBar(Bdf bdf, Mapping mapping) {
        this.bdf = bdf;
        this.mapping = mapping;
        this.size = mapping.size();
        this.windows = new ByteBuffer[(int) ((size - 1) >>> WINDOW_BITS) + 1];
        for (int i = 0; i < windows.length; i++) {
            long start = (long) i << WINDOW_BITS;
            windows[i] = mapping.window(start, Math.min(WINDOW_BYTES, size - start));
        }
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int read(long offset) {
        begin(offset, 1);
        try {
            int value = (int) WORD.getVolatile(window(offset), place(offset));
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
            WORD.setVolatile(window(offset), place(offset), value);
            finish();
        } catch (InternalError fault) {
            throw gone(offset);
        }
    }

    @Override
    public void read(long offset, int[] words) {
        begin(offset, words.length);
        try {
            for (int done = 0; done < words.length; ) {
                long at = offset + (long) Integer.BYTES * done;
                int count = wordsInWindow(at, words.length - done);
                load(window(at), place(at), words, done, count);
                done += count;
            }
            finish();
        } catch (InternalError fault) {
            throw gone(offset);
        }
    }

    @Override
    public void write(long offset, int[] words) {
        begin(offset, words.length);
        try {
            for (int done = 0; done < words.length; ) {
                long at = offset + (long) Integer.BYTES * done;
                int count = wordsInWindow(at, words.length - done);
                store(window(at), place(at), words, done, count);
                done += count;
            }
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

    private static void load(ByteBuffer window, int place, int[] words, int from, int count) {
        for (int i = 0; i < count; i++) {
            words[from + i] = (int) WORD.getAcquire(window, place + Integer.BYTES * i);
        }
    }

    private static void store(ByteBuffer window, int place, int[] words, int from, int count) {
        for (int i = 0; i < count; i++) {
            WORD.setRelease(window, place + Integer.BYTES * i, words[from + i]);
        }
    }

    private ByteBuffer window(long offset) {
        return windows[(int) (offset >>> WINDOW_BITS)];
    }

    private static int place(long offset) {
        return (int) offset & (WINDOW_BYTES - 1);
    }

    private static int wordsInWindow(long offset, int wanted) {
        return Math.min(wanted, (WINDOW_BYTES - place(offset)) / Integer.BYTES);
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
        return new byte[windows.length >>> WINDOW_BITS][0].length;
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
