package org.xbtest.sim;

import org.xbtest.device.Clock;
import org.xbtest.ip.map.ControlBlock;

/** A control block in shared memory. Plain memory cannot clear on read, so done stays set until the next start. */
final class SharedPort {
    private static final int AT_REST = ControlBlock.IDLE.mask();
    private static final int FINISHED = ControlBlock.IDLE.mask() | ControlBlock.DONE.mask();

    private final Mailbox mailbox;
    private final SharedMemory memory;
    private final long base;

    SharedPort(Mailbox mailbox, SharedMemory memory) {
        this.mailbox = mailbox;
        this.memory = memory;
        base = mailbox.control().offset();
        memory.write(base + ControlBlock.CONTROL, AT_REST);
    }

    /** Starts or ends a command if one is due, and says whether it did. */
    boolean serve(Clock clock) {
        if (mailbox.isBusy()) {
            return finish(clock);
        }
        int control = memory.read(base + ControlBlock.CONTROL);
        if (ControlBlock.START.isSet(control)) {
            mailbox.begin(offset -> memory.read(base + offset), clock.now());
            finish(clock);
            return true;
        }
        if (!ControlBlock.IDLE.isSet(control)) {
            // The hardware ignores a write without the start bit.
            memory.replace(base + ControlBlock.CONTROL, control, AT_REST);
        }
        return false;
    }

    /** Covers up the start bit that a host may have written since the card left. */
    void readAsRemoved() {
        memory.write(base + ControlBlock.CONTROL, Hardware.ALL_ONES);
    }

    private boolean finish(Clock clock) {
        boolean finished = mailbox.finish(clock.now());
        if (finished) {
            memory.write(base + ControlBlock.CONTROL, FINISHED);
        }
        return finished;
    }
}
