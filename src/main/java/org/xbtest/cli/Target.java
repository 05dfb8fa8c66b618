package org.xbtest.cli;

import org.xbtest.design.Design;
import org.xbtest.device.Card;

/** An open card with the design that is loaded on it. */
public record Target(Card card, Design design) implements AutoCloseable {
    @Override
    public void close() {
        card.close();
    }
}
