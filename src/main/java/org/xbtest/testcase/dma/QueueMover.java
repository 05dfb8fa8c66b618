package org.xbtest.testcase.dma;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.Clock;
import org.xbtest.device.ClockLock;
import org.xbtest.device.Dma;
import org.xbtest.message.Refusal;
import org.xbtest.run.Rig;
import org.xbtest.testcase.transfer.Mismatches;
import org.xbtest.testcase.transfer.Mover;
import org.xbtest.testcase.transfer.Pass;
import org.xbtest.testcase.transfer.TestData;

/**
 * Moves test data through the DMA queues. Each queue has two workers with a buffer each: while one transfers, the other
 * fills or checks.
 */
final class QueueMover implements Mover {
    static final int MOST_QUEUES = 4;

    private static final int WORKERS_PER_QUEUE = 2;
    private static final int LARGEST_CHUNK = 16 << 20;

    private final Rig rig;
    private final Dma dma;
    private final List<ClockLock> queues = new ArrayList<>();
    private final List<ByteBuffer> buffers = new ArrayList<>();

    /** What a worker does with one chunk of the range. */
    private interface Work {
        void on(ByteBuffer chunk, long address, Consumer<IntConsumer> onQueue);
    }

    QueueMover(Rig rig, Dma dma) {
        this.rig = rig;
        this.dma = dma;
        for (int queue = 0; queue < Math.min(MOST_QUEUES, dma.queues()); queue++) {
            queues.add(new ClockLock(rig.clock()));
        }
    }

    @Override
    public int wordBytes() {
        return Long.BYTES;
    }

    @Override
    public long write(Pass pass, TestData data) {
        return sweep(pass, (chunk, address, onQueue) -> {
            data.fill(chunk, address);
            onQueue.accept(queue -> dma.write(queue, address, chunk));
        });
    }

    @Override
    public long read(Pass pass, TestData data, Optional<Mismatches> found) {
        return sweep(pass, (chunk, address, onQueue) -> {
            if (found.isPresent() && chunk.getLong(0) == data.at(address)) {
                // The buffer still holds this very chunk, so a read that delivered nothing would pass.
                data.next().fill(chunk, address);
            }
            onQueue.accept(queue -> dma.read(queue, address, chunk));
            found.ifPresent(mismatches -> data.check(chunk, address, mismatches));
        });
    }

    @Override
    public void close() {
        dma.close();
    }

    private long sweep(Pass pass, Work work) {
        Clock clock = rig.clock();
        int chunkBytes = (int) Math.min(pass.bufferBytes(), LARGEST_CHUNK);
        long chunks = (pass.totalBytes() + chunkBytes - 1) / chunkBytes;
        int workers = (int) Math.min(chunks, (long) WORKERS_PER_QUEUE * queues.size());
        allocate(workers, chunkBytes);
        BusyTime busy = new BusyTime(clock);
        AtomicLong next = new AtomicLong();
        AtomicLong finished = new AtomicLong();
        AtomicInteger running = new AtomicInteger(workers);
        AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
        for (int worker = 0; worker < workers; worker++) {
            ByteBuffer buffer = buffers.get(worker);
            int queue = worker % queues.size();
            clock.start("dma " + worker, () -> {
                try {
                    for (long i = next.getAndIncrement();
                            i < chunks && failure.get() == null;
                            i = next.getAndIncrement()) {
                        rig.checkAbort();
                        long done = i * chunkBytes;
                        buffer.clear().limit((int) Math.min(chunkBytes, pass.totalBytes() - done));
                        work.on(buffer, pass.address() + done, transfer -> timed(queue, busy, transfer));
                        finished.incrementAndGet();
                    }
                } catch (RuntimeException e) {
                    failure.compareAndSet(null, e);
                } finally {
                    running.decrementAndGet();
                    clock.wake();
                }
            });
        }
        // The driver times each call out, and the run stops waiting for this job some time after an abort.
        clock.await(() -> running.get() == 0, Long.MAX_VALUE);
        RuntimeException first = failure.get();
        if (first != null) {
            throw first;
        }
        if (finished.get() != chunks) {
            throw new IllegalStateException("a DMA worker died, so part of " + pass.name() + " was not moved");
        }
        return busy.nanos();
    }

    private void timed(int queue, BusyTime busy, IntConsumer transfer) {
        queues.get(queue).hold(Long.MAX_VALUE, () -> {
            busy.begin();
            try {
                transfer.accept(queue);
                return true;
            } finally {
                busy.end();
            }
        });
    }

    private void allocate(int count, int bytes) {
        buffers.removeIf(buffer -> buffer.capacity() < bytes);
        while (buffers.size() < count) {
            try {
                buffers.add(ByteBuffer.allocateDirect(bytes + Dma.PAGE_BYTES)
                        .alignedSlice(Dma.PAGE_BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN));
            } catch (OutOfMemoryError e) {
                throw new Refusal(DmaMessages.NO_HOST_MEMORY.with(buffers.size()));
            }
        }
    }
}
