package org.xbtest.device.linux;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.xbtest.device.CardException;
import org.xbtest.device.Dma;

/**
 * Open DMA nodes; the file offset is the card address. A FileChannel will not do: it may copy the data, and an
 * interrupt closes it.
 */
final class LinuxDma implements Dma {
    /** QDMA needs 40 contiguous kernel bytes for each page of a call: 320 KiB, which a fragmented host still has. */
    private static final int LONGEST_CALL = 32 << 20;

    private static final int MOST_INTERRUPTIONS = 100;

    private final List<DmaQueue> queues;
    private final Libc libc;
    private final Map<Path, Integer> descriptors = new ConcurrentHashMap<>();

    // Guarded by this.
    private int inFlight;
    private boolean closed;

    private LinuxDma(List<DmaQueue> queues, Libc libc) {
        this.queues = queues;
        this.libc = libc;
    }

    static LinuxDma open(List<DmaQueue> queues, Libc libc) {
        LinuxDma dma = new LinuxDma(queues, libc);
        for (DmaQueue queue : queues) {
            for (Path node : queue.nodes()) {
                try {
                    dma.descriptors.put(node, libc.open(node, queue.openFlags(node)));
                } catch (ErrnoException failure) {
                    dma.close();
                    throw DmaFailures.ofOpen(queue, node, failure);
                }
            }
        }
        return dma;
    }

    @Override
    public String description() {
        return queues.stream()
                .flatMap(queue -> queue.nodes().stream())
                .map(Path::toString)
                .collect(Collectors.joining(", ", queues.get(0).driver() + " through ", ""));
    }

    @Override
    public int queues() {
        return queues.size();
    }

    @Override
    public void write(int queue, long cardAddress, ByteBuffer buffer) {
        transfer(queues.get(queue), true, cardAddress, buffer);
    }

    @Override
    public void read(int queue, long cardAddress, ByteBuffer buffer) {
        transfer(queues.get(queue), false, cardAddress, buffer);
    }

    private void transfer(DmaQueue queue, boolean toCard, long cardAddress, ByteBuffer buffer) {
        if (!buffer.isDirect() || buffer.isReadOnly()) {
            throw new IllegalArgumentException("DMA needs a direct, writable buffer");
        }
        long memory = Pointer.nativeValue(Native.getDirectBufferPointer(buffer)) + buffer.position();
        long length = buffer.remaining();
        enter();
        try {
            for (long done = 0; done < length; done += LONGEST_CALL) {
                call(queue, toCard, memory + done, Math.min(LONGEST_CALL, length - done), cardAddress + done);
            }
        } finally {
            leave();
            Reference.reachabilityFence(buffer);
        }
    }

    private void call(DmaQueue queue, boolean toCard, long memory, long length, long cardAddress) {
        Path node = toCard ? queue.toCard() : queue.fromCard();
        int descriptor = Objects.requireNonNull(descriptors.get(node));
        for (int interruptions = 0; ; interruptions++) {
            try {
                long moved = toCard
                        ? libc.pwrite(descriptor, memory, length, cardAddress)
                        : libc.pread(descriptor, memory, length, cardAddress);
                if (moved != length) {
                    throw DmaFailures.ofShortCount(describe(toCard, length, cardAddress, node), moved);
                }
                return;
            } catch (ErrnoException failure) {
                if (failure.errno() != ErrnoException.EINTR || interruptions == MOST_INTERRUPTIONS) {
                    throw DmaFailures.ofCall(queue, describe(toCard, length, cardAddress, node), failure);
                }
            }
        }
    }

    private static String describe(boolean toCard, long length, long cardAddress, Path node) {
        return String.format(
                Locale.ROOT,
                "a %s of %d bytes at card address 0x%x through %s",
                toCard ? "write" : "read",
                length,
                cardAddress,
                node);
    }

    private synchronized void enter() {
        if (closed) {
            throw new CardException(
                    CardException.Reason.ACCESS_FAILED, "the DMA queues are closed", "Start the run again.");
        }
        inFlight++;
    }

    private synchronized void leave() {
        inFlight--;
        releaseIfIdle();
    }

    /** Does not wait. A transfer in flight keeps the descriptors, whose numbers could otherwise go to another file. */
    @Override
    public synchronized void close() {
        closed = true;
        releaseIfIdle();
    }

    private void releaseIfIdle() {
        if (closed && inFlight == 0) {
            descriptors.values().forEach(libc::close);
            descriptors.clear();
        }
    }
}
