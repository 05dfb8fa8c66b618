package org.xbtest.testcase.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.xbtest.device.CardException;
import org.xbtest.device.Clock;
import org.xbtest.ip.PowerIp;
import org.xbtest.ip.map.Field;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;

/** All the power IPs of a card. What is written to them follows from the plan, never from what they hold. */
final class Load {
    private final List<PowerIp> ips;
    private final List<Field> enables;
    private final Clock clock;
    private volatile double rate;
    private volatile long changedAt;

    /** An IP no longer holds what was written to it. */
    static final class Lost extends RuntimeException {
        private final transient Message finding;

        Lost(Message finding) {
            this.finding = finding;
        }

        Message finding() {
            return finding;
        }
    }

    Load(List<PowerIp> ips, Set<Resource> resources, Clock clock) {
        this.ips = ips;
        this.enables = resources.stream().map(Resource::enable).toList();
        this.clock = clock;
    }

    /** The toggle rate last asked for, in percent. */
    double rate() {
        return rate;
    }

    long changedAt() {
        return changedAt;
    }

    /** @throws Lost if an IP does not take it */
    void set(double percent) {
        note(percent);
        ips.forEach(ip -> ip.write(setting()));
        check();
    }

    /** @throws Lost unless every IP holds what it was given */
    void check() {
        for (PowerIp ip : ips) {
            PowerIp.Setting held = ip.read();
            if (!held.equals(setting())) {
                throw new Lost(PowerMessages.LOAD_LOST.with(ip.name(), held, setting(), Decimals.fixed(rate, 1)));
            }
        }
    }

    /**
     * Goes down to this rate without raising any IP above what it holds now.
     *
     * @return whether any IP that answers is still toggling
     */
    boolean lower(double percent) {
        note(percent);
        boolean toggling = false;
        for (PowerIp ip : ips) {
            toggling |= lower(ip);
        }
        return toggling;
    }

    /** @throws CardException for the first IP that could not be switched off, once all have been tried */
    void switchOff() {
        note(0);
        List<CardException> failures = new ArrayList<>();
        for (PowerIp ip : ips) {
            try {
                ip.switchOff();
            } catch (CardException e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    private boolean lower(PowerIp ip) {
        try {
            PowerIp.Setting lowered = setting().atMost(ip.read());
            ip.write(lowered);
            return lowered.toggles();
        } catch (CardException e) {
            // The others still get their ramp. Switching off tries this one again, and reports it.
            return false;
        }
    }

    private void note(double percent) {
        if (percent != rate) {
            changedAt = clock.now();
        }
        rate = percent;
    }

    private PowerIp.Setting setting() {
        return PowerIp.Setting.of(enables, rate);
    }
}
