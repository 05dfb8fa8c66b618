package org.xbtest.ip;

import org.xbtest.design.CardDefinition.Transceiver;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.SingleQuadRegisters;

/** Drives a GT PRBS or GT loopback IP. */
public final class SingleQuad {
    private final Mailbox mailbox;
    /** The bits of the control register that are stored. It reads back status in others, so it is never written back. */
    private int held;

    public SingleQuad(Mailbox mailbox) {
        this.mailbox = mailbox;
    }

    /** The control register of a PRBS IP, as read. */
    public record Status(int word) {
        public boolean has(Field flag) {
            return flag.isSet(word);
        }
    }

    /** @param loopback 0 off, 1 near-end PCS, 2 near-end PMA */
    public static int prbsLaneWord(Transceiver settings, int loopback) {
        return loopbackLaneWord(settings)
                | SingleQuadRegisters.LOOPBACK.of(loopback)
                | SingleQuadRegisters.RX_INVERTED.of(settings.rxInverted())
                | SingleQuadRegisters.MAIN_CURSOR.of(settings.mainCursor());
    }

    public static int loopbackLaneWord(Transceiver settings) {
        return SingleQuadRegisters.LPM.of(settings.lpm())
                | SingleQuadRegisters.TX_INVERTED.of(settings.txInverted())
                | SingleQuadRegisters.POST_EMPHASIS.of(settings.postEmphasis())
                | SingleQuadRegisters.PRE_EMPHASIS.of(settings.preEmphasis())
                | SingleQuadRegisters.SWING.of(settings.swing());
    }

    public void writeLane(int lane, int word) {
        mailbox.write(SingleQuadRegisters.laneSettings(lane), word);
    }

    public int readLane(int lane) {
        return mailbox.read(SingleQuadRegisters.laneSettings(lane));
    }

    public void resetLoopback() {
        mailbox.write(SingleQuadRegisters.CONTROL, 0);
    }

    /** Turns the checker off, which zeroes its counters. */
    public void startTransmitter(boolean noReference) {
        hold(SingleQuadRegisters.TX_ENABLE.mask() | SingleQuadRegisters.NO_REFERENCE.of(noReference));
    }

    public void setChecker(boolean on) {
        hold(SingleQuadRegisters.RX_ENABLE.put(held, on ? 1 : 0));
    }

    public void switchOff() {
        hold(0);
    }

    public void reset() {
        pulse(SingleQuadRegisters.RESET.mask());
    }

    public void clear() {
        pulse(SingleQuadRegisters.CLEAR_ERRORS.mask()
                | SingleQuadRegisters.CLEAR_RX_SEEDS.mask()
                | SingleQuadRegisters.CLEAR_TX_SEEDS.mask());
    }

    public void insertError(int lane) {
        pulse(SingleQuadRegisters.insertError(lane).mask());
    }

    public Status status() {
        return new Status(mailbox.read(SingleQuadRegisters.CONTROL));
    }

    public long rxWords(int lane) {
        return liveCounter(SingleQuadRegisters.rxWords(lane));
    }

    public long erroredWords(int lane) {
        return liveCounter(SingleQuadRegisters.erroredWords(lane));
    }

    /** There is no latch, so the low word is read again if it carried into the high one meanwhile. */
    private long liveCounter(int register) {
        int before = mailbox.read(register + 1);
        int low = mailbox.read(register);
        int high = mailbox.read(register + 1);
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(high == before ? low : mailbox.read(register));
    }

    private void hold(int bits) {
        held = bits;
        pulse(0);
    }

    private void pulse(int bits) {
        mailbox.write(SingleQuadRegisters.CONTROL, held | bits);
    }
}
