package org.xbtest.device;

import java.nio.ByteBuffer;

/**
 * The DMA queues of a card. Transfers on different queues may run at the same time, from threads of the card's clock.
 * No address is checked here: the caller keeps to the memory banks.
 */
public interface Dma extends AutoCloseable {
    /** Buffers start on a multiple of this. */
    int PAGE_BYTES = 4096;

    /** For the log: the driver and its device nodes. */
    String description();

    /** At least one. */
    int queues();

    /**
     * Moves the bytes between the buffer's position and its limit to the card, all of them, and leaves both unchanged.
     *
     * @param buffer direct, and page-aligned
     * @throws CardException with {@link CardException.Reason#ACCESS_FAILED} if the transfer failed
     */
    void write(int queue, long cardAddress, ByteBuffer buffer);

    /** The reverse of {@link #write}. */
    void read(int queue, long cardAddress, ByteBuffer buffer);

    @Override
    void close();
}
