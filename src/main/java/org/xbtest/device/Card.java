package org.xbtest.device;

import java.util.List;

/** One card. Opening it reads its identity and nothing else; a BAR is opened when first asked for. */
public interface Card extends AutoCloseable {
    CardInfo info();

    /** The time this card lives in. Every wait and every thread of a run on it goes through this clock. */
    Clock clock();

    /** In the driver's order; empty if the card has no firmware link. Finding them reads no value. */
    default List<Sensor> sensors() {
        return List.of();
    }

    /**
     * Opens the card's DMA queues, for the caller to close. Touches no register.
     *
     * @throws CardException if there is none; its next step gives the commands that create one
     */
    default Dma openDma() {
        throw new CardException(
                CardException.Reason.NO_DMA, "the card has no DMA engine", "Load a design that has a DMA function.");
    }

    /** @throws CardException if the BAR cannot be reached */
    Bar bar(int index);

    /**
     * Makes this run the card's one owner on this host. Touches no register.
     *
     * @throws CardException with {@link CardException.Reason#BUSY} if a live run owns it
     */
    CardLock lock();

    @Override
    void close();
}
