package org.xbtest.sim;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.xbtest.device.CardException;
import org.xbtest.device.Dma;

/** One opening of a virtual card's queues. The memory belongs to the card, and outlives it. */
final class VirtualDma implements Dma {
    static final int QUEUES = 2;

    private final DmaEngine engine;
    private volatile boolean closed;

    VirtualDma(DmaEngine engine) {
        this.engine = engine;
    }

    @Override
    public String description() {
        return "the virtual card's DMA engine";
    }

    @Override
    public int queues() {
        return QUEUES;
    }

    @Override
    public void write(int queue, long cardAddress, ByteBuffer buffer) {
        transfer(queue, true, cardAddress, buffer);
    }

    @Override
    public void read(int queue, long cardAddress, ByteBuffer buffer) {
        transfer(queue, false, cardAddress, buffer);
    }

    private void transfer(int queue, boolean toCard, long cardAddress, ByteBuffer buffer) {
        Objects.checkIndex(queue, QUEUES);
        if (!buffer.isDirect() || buffer.isReadOnly()) {
            throw new IllegalArgumentException("DMA needs a direct, writable buffer");
        }
        if (closed) {
            throw new CardException(
                    CardException.Reason.ACCESS_FAILED, "the DMA queues are closed", "Start the run again.");
        }
        engine.transfer(toCard, cardAddress, buffer.slice());
    }

    @Override
    public void close() {
        closed = true;
    }
}
