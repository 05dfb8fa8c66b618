package org.xbtest.message;

/**
 * A message ID whose type says how many values it takes. The compiler holds every use to that number, and a test holds
 * the number to the catalogue.
 */
public sealed interface MessageId {
    /** The ID as logged, such as {@code ETH_004}. */
    String code();

    record Id0(String code) implements MessageId {
        public Message message() {
            return Message.of(code);
        }
    }

    record Id1(String code) implements MessageId {
        public Message with(Object a) {
            return Message.of(code, a);
        }
    }

    record Id2(String code) implements MessageId {
        public Message with(Object a, Object b) {
            return Message.of(code, a, b);
        }
    }

    record Id3(String code) implements MessageId {
        public Message with(Object a, Object b, Object c) {
            return Message.of(code, a, b, c);
        }
    }

    record Id4(String code) implements MessageId {
        public Message with(Object a, Object b, Object c, Object d) {
            return Message.of(code, a, b, c, d);
        }
    }

    record Id5(String code) implements MessageId {
        public Message with(Object a, Object b, Object c, Object d, Object e) {
            return Message.of(code, a, b, c, d, e);
        }
    }

    record Id6(String code) implements MessageId {
        public Message with(Object a, Object b, Object c, Object d, Object e, Object f) {
            return Message.of(code, a, b, c, d, e, f);
        }
    }

    record Id7(String code) implements MessageId {
        public Message with(Object a, Object b, Object c, Object d, Object e, Object f, Object g) {
            return Message.of(code, a, b, c, d, e, f, g);
        }
    }
}
