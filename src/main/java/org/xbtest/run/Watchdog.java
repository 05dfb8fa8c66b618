package org.xbtest.run;

import java.util.List;
import org.xbtest.device.Clock;
import org.xbtest.ip.Mailbox;
import org.xbtest.ip.VerifyIp;
import org.xbtest.ip.map.VerifyRegisters;
import org.xbtest.message.Message;
import org.xbtest.message.Severity;

/** Arms the card's watchdog, feeds it once a second from a thread of its own, and reports its alarms. */
final class Watchdog {
    private static final List<String> CLOCKS = List.of("AP clock", "AP 2 clock");
    /** Longer than a feed can take, deadlines of the mailbox included. */
    private static final long LAST_FEED_TIMEOUT = 30 * Clock.SECOND;

    private final VerifyIp verify;
    private final int periodSeconds;
    private final Rig rig;
    private final boolean[] clockReported = new boolean[CLOCKS.size()];
    private boolean alarmReported;
    private boolean armed;
    private boolean willFire;
    private volatile boolean feeding;
    private volatile boolean dismissed;

    Watchdog(Mailbox mailbox, int periodSeconds, Rig rig) {
        this.verify = new VerifyIp(mailbox);
        this.periodSeconds = periodSeconds;
        this.rig = rig;
    }

    void start(Troubles troubles) {
        verify.arm(periodSeconds);
        armed = true;
        willFire = periodSeconds > 0;
        check();
        feeding = true;
        rig.clock().start("watchdog", () -> {
            try {
                troubles.guard(CardClaim.ORIGIN, this::feed);
            } finally {
                feeding = false;
                rig.clock().wake();
            }
        });
    }

    /** Stops feeding it. Unless it is then disarmed, it fires and stops every IP. */
    void stopFeeding() {
        dismissed = true;
        rig.clock().wake();
        rig.clock().await(() -> !feeding, rig.clock().now() + LAST_FEED_TIMEOUT);
    }

    /** An alarm in the last second must not be lost. */
    void lastCheck() {
        if (armed) {
            check();
            for (int clock = 0; clock < CLOCKS.size(); clock++) {
                if (!clockReported[clock]) {
                    log(RunMessages.CLOCK_STEADY.with(CLOCKS.get(clock)));
                }
            }
        }
    }

    /** Sets the shortest period, even if the test file wants no watchdog: nothing else can stop the card now. */
    void armToFire() {
        verify.arm(VerifyRegisters.SHORTEST_PERIOD_SECONDS);
        willFire = true;
    }

    /** Whether it stops the card once that is left alone. */
    boolean willFire() {
        return willFire;
    }

    void disarm() {
        verify.disarm();
    }

    private void feed() {
        Clock clock = rig.clock();
        while (!clock.await(() -> dismissed, clock.now() + Clock.SECOND)) {
            // A log on a hung disk blocks every thread that guards the load. Then the watchdog must go hungry.
            rig.events().checkOutputs();
            check();
        }
    }

    private void check() {
        VerifyIp.Status status = verify.status();
        boolean lost = !status.monitorsEnabled() || status.armed() != (periodSeconds > 0);
        if (!alarmReported && (status.alarm() || lost)) {
            alarmReported = true;
            if (status.alarm()) {
                log(RunMessages.WATCHDOG_ALARM.message());
            }
            log(RunMessages.CARD_LET_GO.with(
                    status.alarm() ? "its watchdog fired" : "its watchdog register no longer holds what was written"));
        }
        for (int clock = 0; clock < CLOCKS.size(); clock++) {
            if (!clockReported[clock] && (!status.monitors(clock) || status.throttled(clock))) {
                clockReported[clock] = true;
                String name = CLOCKS.get(clock);
                log(
                        status.monitors(clock)
                                ? RunMessages.CLOCK_THROTTLED.with(name)
                                : RunMessages.CLOCK_NOT_MONITORED
                                        .with(name)
                                        .as(clock == 0 ? Severity.ERROR : Severity.WARNING));
            }
        }
    }

    private void log(Message message) {
        rig.events().log(CardClaim.ORIGIN, message);
    }
}
