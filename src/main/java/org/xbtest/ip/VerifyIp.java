package org.xbtest.ip;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.xbtest.ip.map.CommonRegisters;
import org.xbtest.ip.map.VerifyRegisters;

/** Drives the Verify IP: the card's claim flag, its watchdog, its clock monitors and its DNA reader. */
public final class VerifyIp {
    private final Mailbox mailbox;

    public VerifyIp(Mailbox mailbox) {
        this.mailbox = mailbox;
    }

    /** The watchdog register. Clocks are numbered 0 and 1. */
    public record Status(int word) {
        public boolean armed() {
            return VerifyRegisters.ENABLED.isSet(word);
        }

        public boolean alarm() {
            return VerifyRegisters.ALARM.isSet(word);
        }

        /** A reset of the design clears this, whatever the watchdog's period. */
        public boolean monitorsEnabled() {
            return VerifyRegisters.MONITORS_ENABLED.isSet(word);
        }

        public boolean monitors(int clock) {
            return (clock == 0 ? VerifyRegisters.CLOCK_0_MONITORED : VerifyRegisters.CLOCK_1_MONITORED).isSet(word);
        }

        public boolean throttled(int clock) {
            return (clock == 0 ? VerifyRegisters.CLOCK_0_THROTTLED : VerifyRegisters.CLOCK_1_THROTTLED).isSet(word);
        }
    }

    public int componentId() {
        return mailbox.read(CommonRegisters.COMPONENT_ID);
    }

    /** Looks without claiming: a second claim would mark the register, and so fail the owner's run. */
    public boolean isClaimed() {
        return VerifyRegisters.CLAIMED.isSet(mailbox.read(VerifyRegisters.CLAIM));
    }

    public void claim() {
        mailbox.write(VerifyRegisters.CLAIM, VerifyRegisters.CLAIMED.mask());
    }

    public boolean isClaimedTwice() {
        return VerifyRegisters.CLAIMED_TWICE.isSet(mailbox.read(VerifyRegisters.CLAIM));
    }

    public void release() {
        mailbox.write(VerifyRegisters.CLAIM, 0);
    }

    /** Like any access to this IP, it also restarts the watchdog's count. */
    public Status status() {
        return new Status(mailbox.read(VerifyRegisters.WATCHDOG));
    }

    /**
     * Clears all alarms and starts the clock monitors.
     *
     * @param seconds the watchdog's period: 16, 32, 64, 128, or 0 to leave it off
     */
    public void arm(int seconds) {
        int word = clearAlarms() | VerifyRegisters.MONITORS_ENABLED.mask();
        if (seconds > 0) {
            int doublings = Integer.numberOfTrailingZeros(seconds / VerifyRegisters.SHORTEST_PERIOD_SECONDS);
            word |= VerifyRegisters.ENABLED.mask() | VerifyRegisters.PERIOD.of(doublings);
        }
        mailbox.write(VerifyRegisters.WATCHDOG, word);
    }

    public void disarm() {
        mailbox.write(VerifyRegisters.WATCHDOG, clearAlarms());
    }

    public boolean hasDnaReader() {
        return VerifyRegisters.DNA_PRESENT.isSet(mailbox.read(VerifyRegisters.DNA_CONTROL));
    }

    /** The DNA as three hex words, most significant first; empty if the reader does not finish in time. */
    public Optional<List<String>> readDna(long timeout) {
        mailbox.write(VerifyRegisters.DNA_CONTROL, VerifyRegisters.DNA_START.mask());
        Poll done = Poll.until(
                mailbox.clock(),
                timeout,
                () -> mailbox.read(VerifyRegisters.DNA_CONTROL),
                VerifyRegisters.DNA_DONE::isSet);
        if (!done.met()) {
            return Optional.empty();
        }
        List<String> words = new ArrayList<>();
        for (int i = 0; i < VerifyRegisters.DNA_WORDS; i++) {
            words.add(0, HexFormat.of().toHexDigits(mailbox.read(VerifyRegisters.DNA + i)));
        }
        return Optional.of(words);
    }

    private static int clearAlarms() {
        return VerifyRegisters.ALARM.mask() | VerifyRegisters.CLEAR_THROTTLE.mask();
    }
}
