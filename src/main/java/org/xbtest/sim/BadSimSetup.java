package org.xbtest.sim;

/** A virtual card cannot be built as asked. The message is complete and meant for the user. */
public final class BadSimSetup extends RuntimeException {
    BadSimSetup(String message) {
        super(message);
    }

    BadSimSetup(String message, Throwable cause) {
        super(message, cause);
    }
}
