package org.xbtest.device;

/** One card. Opening it reads its identity and nothing else; a BAR is opened when first asked for. */
public interface Card extends AutoCloseable {
    CardInfo info();

    /** The time this card lives in. Every wait and every thread of a run on it goes through this clock. */
    Clock clock();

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
