package org.xbtest.ip;

import java.util.Collection;
import java.util.Locale;
import org.xbtest.device.CardException;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.PowerRegisters;

/** One addressable power IP, and with it the companions that it drives by wire. */
public final class PowerIp {
    /** Full load is 511 of 512 cycles, as in AMD's tool, so that a toggle rate draws the same power with both. */
    private static final int FULL_CODE = PowerRegisters.ALWAYS_TOGGLING - 1;

    private final Mailbox mailbox;

    /** What the load register holds. */
    public record Setting(int word) {
        public static final Setting OFF = new Setting(0);

        /** @param percent the toggle rate, 0 to 100 */
        public static Setting of(Collection<Field> enables, double percent) {
            int word = PowerRegisters.TOGGLE_CODE.of(Math.round(percent * FULL_CODE / 100));
            for (Field enable : enables) {
                word |= enable.mask();
            }
            return new Setting(word);
        }

        public boolean toggles() {
            return code() > 0;
        }

        /** No higher a code than the limit's, and no resource that is off in it. */
        public Setting atMost(Setting limit) {
            return new Setting(PowerRegisters.TOGGLE_CODE.put(word & limit.word, Math.min(code(), limit.code())));
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "0x%08x", word);
        }

        private int code() {
            return PowerRegisters.TOGGLE_CODE.get(word);
        }
    }

    public PowerIp(Mailbox mailbox) {
        this.mailbox = mailbox;
    }

    public String name() {
        return mailbox.ip().name();
    }

    public Setting read() {
        return new Setting(mailbox.read(PowerRegisters.LOAD));
    }

    public void write(Setting setting) {
        mailbox.write(PowerRegisters.LOAD, setting.word());
    }

    /** @throws CardException unless the register reads as off afterwards */
    public void switchOff() {
        write(Setting.OFF);
        Setting held = read();
        if (!held.equals(Setting.OFF)) {
            throw new CardException(
                    CardException.Reason.STUCK,
                    name() + " still holds the load " + held + " after it was switched off",
                    "Reload the design or power-cycle the host: the card may still be under load.");
        }
    }
}
