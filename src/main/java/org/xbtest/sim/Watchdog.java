package org.xbtest.sim;

import org.xbtest.device.Clock;
import org.xbtest.ip.map.VerifyRegisters;

/** The card's watchdog. It counts the pulses of a free-running 1 s timer since the Verify IP was last accessed. */
final class Watchdog {
    /** The wire from the alarm latch to the IPs. */
    interface Wire {
        void changed(boolean raised, long time);
    }

    private static final int SETTINGS =
            VerifyRegisters.ENABLED.mask() | VerifyRegisters.PERIOD.mask() | VerifyRegisters.MONITORS_ENABLED.mask();
    private static final int BUILT = VerifyRegisters.WATCHDOG_PRESENT.mask()
            | VerifyRegisters.CLOCK_0_MONITORED.mask()
            | VerifyRegisters.CLOCK_1_MONITORED.mask();

    private final Wire wire;
    private int settings;
    private boolean alarm;
    private long firesAt = IpModel.NEVER;

    Watchdog(Wire wire) {
        this.wire = wire;
    }

    void advance(long now) {
        if (now >= firesAt) {
            long time = firesAt;
            firesAt = IpModel.NEVER;
            alarm = true;
            wire.changed(true, time);
        }
    }

    long firesAt() {
        return firesAt;
    }

    void restart(long now) {
        long period = (long) VerifyRegisters.SHORTEST_PERIOD_SECONDS << VerifyRegisters.PERIOD.get(settings);
        firesAt = VerifyRegisters.ENABLED.isSet(settings)
                ? (now / Clock.SECOND + period + 1) * Clock.SECOND
                : IpModel.NEVER;
    }

    /** @param throttling whether the clocks are being throttled, which sets the latches again as soon as they clear */
    int read(boolean throttling) {
        boolean latched = throttling && VerifyRegisters.MONITORS_ENABLED.isSet(settings);
        return BUILT
                | settings
                | VerifyRegisters.CLOCK_0_THROTTLED.of(latched)
                | VerifyRegisters.CLOCK_1_THROTTLED.of(latched)
                | VerifyRegisters.ALARM.of(alarm);
    }

    void write(int value, long now) {
        settings = value & SETTINGS;
        if (alarm && (VerifyRegisters.ALARM.isSet(value) || !VerifyRegisters.ENABLED.isSet(value))) {
            alarm = false;
            wire.changed(false, now);
        }
    }
}
