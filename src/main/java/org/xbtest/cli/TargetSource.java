package org.xbtest.cli;

import java.util.function.Consumer;
import org.xbtest.message.Message;

/** Turns the name after {@code -d} into a card. */
@FunctionalInterface
public interface TargetSource {
    /**
     * @throws org.xbtest.message.Refusal if the name or the design is unusable
     * @throws CardException if the card is
     */
    Target open(String name, RunOptions options, Consumer<Message> notes);
}
