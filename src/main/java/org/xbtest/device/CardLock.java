package org.xbtest.device;

/** Ownership of a card on this host. It ends with {@link #close} or with the process. */
public interface CardLock extends AutoCloseable {
    /** Whether the last owner noted a claim and never withdrew it: the claim in the card's register is then dead. */
    boolean abandoned();

    /** Notes, for the next owner, whether the claim register of the card is set on our behalf. */
    void noteClaim(boolean claimed);

    @Override
    void close();
}
