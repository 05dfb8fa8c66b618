package org.xbtest.ip.prbs;

import java.util.Optional;
import java.util.OptionalInt;
import org.xbtest.design.CardDefinition.Transceiver;
import org.xbtest.design.IpKind;
import org.xbtest.ip.Mailbox;
import org.xbtest.ip.map.CommonRegisters;
import org.xbtest.ip.map.ControlBlock;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.QuadRegisters;

/** Drives one quad of a multi-GT PRBS IP. The kinds share their controls and differ in their counters. */
public abstract sealed class Quad permits QuadVersal, QuadGtf {
    private final Mailbox mailbox;
    private final int base;

    /** The bits of the control register that are stored. Whatever an earlier program left there is not kept. */
    private int held;

    Quad(Mailbox mailbox, int gt) {
        this.mailbox = mailbox;
        this.base = CommonRegisters.quadBase(gt);
    }

    public static Quad of(Mailbox mailbox, int gt) {
        return mailbox.ip().kind() == IpKind.GTF_PRBS ? new QuadGtf(mailbox, gt) : new QuadVersal(mailbox, gt);
    }

    /** Turns off the checker of every quad in the IP. */
    public static void stopAll(Mailbox mailbox) {
        mailbox.ip().gts().forEach(gt -> of(mailbox, gt).hold(0));
    }

    /** @param loopback 0 off, 1 near-end PCS, 2 near-end PMA */
    public static int laneWord(Transceiver settings, int loopback) {
        return QuadRegisters.LOOPBACK.of(loopback)
                | QuadRegisters.LPM.of(settings.lpm())
                | QuadRegisters.RX_INVERTED.of(settings.rxInverted())
                | QuadRegisters.TX_INVERTED.of(settings.txInverted())
                | QuadRegisters.POST_EMPHASIS.of(settings.postEmphasis())
                | QuadRegisters.MAIN_CURSOR.of(settings.mainCursor())
                | QuadRegisters.PRE_EMPHASIS.of(settings.preEmphasis())
                | QuadRegisters.SWING.of(settings.swing());
    }

    public void writeLane(int lane, int word) {
        mailbox.write(base | QuadRegisters.laneSettings(lane), word);
    }

    /** Also turns the checker off. */
    public void startTransmitter(boolean noReference) {
        hold(QuadRegisters.TX_ENABLE.mask() | QuadRegisters.NO_REFERENCE.of(noReference));
    }

    public void setChecker(boolean on) {
        hold(QuadRegisters.RX_ENABLE.put(held, on ? 1 : 0));
    }

    /** Writes a control bit that acts once: a reset, a clear, a latch or an error. */
    public void pulse(Field bit) {
        mailbox.write(base | QuadRegisters.CONTROL, held | bit.mask());
    }

    public abstract int status();

    /** The status word of one lane, on the kind that has them. */
    public abstract OptionalInt laneStatus(int lane);

    /** A number that grows by one with each hardware second. */
    public abstract int second();

    /**
     * The counts of the last whole second. The first result after a clear, or after the checker was turned on, is void.
     *
     * @param second what {@link #second} has just returned
     * @return empty if another second ended during the read
     */
    public abstract Optional<QuadCounts> received(int second);

    public abstract QuadTxCounts transmitted();

    int read(int register) {
        return mailbox.read(base | register);
    }

    int[] bulkRead() {
        return mailbox.command(ControlBlock.REGISTER.of(base) | ControlBlock.BULK, QuadRegisters.BULK_WORDS);
    }

    private void hold(int bits) {
        held = bits;
        mailbox.write(base | QuadRegisters.CONTROL, bits);
    }
}
