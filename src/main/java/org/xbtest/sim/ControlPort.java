package org.xbtest.sim;

import org.xbtest.design.Region;
import org.xbtest.ip.map.ControlBlock;
import org.xbtest.ip.map.Field;

/** A control block as the hardware has it, with a done bit that reading clears. */
final class ControlPort {
    private static final Field DECODED = Field.bits(11, 0);
    private static final int GLOBAL_INTERRUPT_ENABLE = 0x04;
    private static final int DONE_INTERRUPT_ENABLE = 0x08;
    private static final int INTERRUPT_STATUS = 0x0C;
    private static final int SCALAR_2 = 0x20;
    private static final int SCALAR_3 = 0x28;
    private static final Field INTERRUPT = Field.bit(0);

    private final Mailbox mailbox;
    private final int[] words;
    private boolean done;

    ControlPort(Mailbox mailbox) {
        this.mailbox = mailbox;
        words = new int[ControlBlock.pointer(mailbox.pointerCount()) / Integer.BYTES];
    }

    int bar() {
        return mailbox.control().bar();
    }

    boolean covers(long barOffset) {
        Region control = mailbox.control();
        return control.contains(control.bar(), barOffset, Integer.BYTES);
    }

    void finishIfDue(long now) {
        if (mailbox.finish(now)) {
            done = true;
            store(INTERRUPT_STATUS, stored(INTERRUPT_STATUS) | stored(DONE_INTERRUPT_ENABLE));
        }
    }

    int read(long barOffset) {
        int offset = decode(barOffset);
        if (offset != ControlBlock.CONTROL) {
            return stored(offset);
        }
        int value = (mailbox.isBusy() ? ControlBlock.START : ControlBlock.IDLE).mask() | ControlBlock.DONE.of(done);
        done = false;
        return value;
    }

    void write(long barOffset, int value, long now) {
        int offset = decode(barOffset);
        switch (offset) {
            case ControlBlock.CONTROL -> {
                if (ControlBlock.START.isSet(value) && !mailbox.isBusy()) {
                    mailbox.begin(this::stored, now);
                }
            }
            case GLOBAL_INTERRUPT_ENABLE, DONE_INTERRUPT_ENABLE -> store(offset, INTERRUPT.get(value));
            case INTERRUPT_STATUS -> store(offset, stored(offset) ^ INTERRUPT.get(value));
            case ControlBlock.COMMAND, ControlBlock.DATA, SCALAR_2, SCALAR_3 -> store(offset, value);
            default -> {
                if (offset >= ControlBlock.pointer(0) && exists(offset)) {
                    store(offset, value);
                }
            }
        }
    }

    private int decode(long barOffset) {
        return DECODED.get((int) (barOffset - mailbox.control().offset()));
    }

    private boolean exists(int offset) {
        return offset / Integer.BYTES < words.length;
    }

    private int stored(int offset) {
        return exists(offset) ? words[offset / Integer.BYTES] : 0;
    }

    private void store(int offset, int value) {
        words[offset / Integer.BYTES] = value;
    }
}
