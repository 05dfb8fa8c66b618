package org.xbtest.sim;

import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.Ip;
import org.xbtest.design.Region;
import org.xbtest.ip.map.ControlBlock;

/** The one command that an IP has in hand. */
final class Mailbox {
    private final Hardware hardware;
    private final Ip ip;
    private final IpModel model;
    private @Nullable Request pending;
    private long doneAt;

    Mailbox(Hardware hardware, Ip ip, IpModel model) {
        this.hardware = hardware;
        this.ip = ip;
        this.model = model;
    }

    Region control() {
        return ip.control();
    }

    /** One for the slice, and one for each memory channel. */
    int pointerCount() {
        return 1 + ip.channels().size();
    }

    boolean isBusy() {
        return pending != null;
    }

    /** @param controlWord reads the control block at a byte offset */
    void begin(IntUnaryOperator controlWord, long now) {
        IntToLongFunction pointers =
                index -> Integer.toUnsignedLong(controlWord.applyAsInt(ControlBlock.pointer(index)))
                        | (long) controlWord.applyAsInt(ControlBlock.pointer(index) + Integer.BYTES) << Integer.SIZE;
        Request request = new Request(
                controlWord.applyAsInt(ControlBlock.COMMAND),
                controlWord.applyAsInt(ControlBlock.DATA),
                pointers,
                hardware.sliceAt(pointers.applyAsLong(0)),
                now);
        long latency = hardware.execute(ip, model, request);
        doneAt = latency == IpModel.NEVER ? IpModel.NEVER : now + latency;
        pending = request;
    }

    /** Ends the command if its time has come, and says whether it did. */
    boolean finish(long now) {
        if (pending == null || now < doneAt) {
            return false;
        }
        pending.deliverAnswer();
        pending = null;
        return true;
    }
}
