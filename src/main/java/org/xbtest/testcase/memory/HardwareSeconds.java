package org.xbtest.testcase.memory;

import java.util.List;
import org.xbtest.device.Clock;
import org.xbtest.ip.memory.ChannelStatus;
import org.xbtest.ip.memory.MemoryIp;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;
import org.xbtest.run.Rig;

/**
 * Follows the IP's one-second timer through an entry, with about one wake-up a second.
 *
 * <p>Each look comes a little earlier in the IP's second than the last, until one is too early and is repeated. So the
 * looks stay just behind the tick, whichever of the two clocks is the faster.
 */
final class HardwareSeconds {
    private static final long CREEP = 5 * Clock.MILLISECOND;
    private static final long RETRY = 100 * Clock.MILLISECOND;
    private static final int FROZEN_SECONDS = 3;
    private static final int TORN_READS = 3;
    private static final double SPEED_TOLERANCE = 0.1;

    /** The timer cannot be trusted. */
    static final class Broken extends Exception {
        private final transient List<Message> findings;

        private Broken(List<Message> findings) {
            this.findings = findings;
        }

        List<Message> findings() {
            return findings;
        }
    }

    private final Rig rig;
    private final Clock clock;
    private final MemoryIp ip;
    private final int channel;
    private final long beforeStart;
    private final long afterStart;
    private int counter;
    private long ticks;
    private long due;

    HardwareSeconds(Rig rig, MemoryIp ip, int channel) {
        this.rig = rig;
        this.clock = rig.clock();
        this.ip = ip;
        this.channel = channel;
        this.beforeStart = clock.now();
        this.counter = ip.second(channel);
        this.afterStart = clock.now();
        this.due = afterStart + RETRY;
    }

    /** How often the timer has ticked since this was made. */
    long ticks() {
        return ticks;
    }

    int counter() {
        return counter;
    }

    /** Waits for the next tick, and returns the status of all channels as it published them. */
    List<ChannelStatus> next() throws Broken {
        awaitTick();
        // A bulk read is not atomic. It is whole if the counter is the same before it and in every channel.
        for (int attempt = 0; attempt < TORN_READS; attempt++) {
            List<ChannelStatus> status = ip.status();
            if (status.stream().allMatch(one -> one.second() == counter)) {
                return status;
            }
            look();
        }
        throw broken("reads differently from one access to the next");
    }

    private void awaitTick() throws Broken {
        long deadline = clock.now() + FROZEN_SECONDS * Clock.SECOND;
        while (true) {
            rig.sleepUntil(due);
            boolean late = clock.now() >= deadline;
            if (look()) {
                due += Clock.SECOND - CREEP;
                return;
            }
            if (late) {
                throw new Broken(List.of(
                        MemoryMessages.SECONDS_MISSED.with(FROZEN_SECONDS),
                        MemoryMessages.BAD_TIMER.with("stands still at " + counter)));
            }
            due = clock.now() + RETRY;
        }
    }

    private boolean look() throws Broken {
        long before = clock.now();
        int now = ip.second(channel);
        int passed = MemoryIp.secondsBetween(counter, now);
        counter = now;
        ticks += passed;
        // The bounds hold however long the host was held up around either read.
        double least = (double) (before - afterStart) / Clock.SECOND;
        double most = (double) (clock.now() - beforeStart) / Clock.SECOND;
        if (passed > 0 && (ticks + 1 < least * (1 - SPEED_TOLERANCE) || ticks - 1 > most * (1 + SPEED_TOLERANCE))) {
            throw broken("counted " + ticks + " s in " + Decimals.fixed(most, 1) + " s");
        }
        return passed > 0;
    }

    private static Broken broken(String fault) {
        return new Broken(List.of(MemoryMessages.BAD_TIMER.with(fault)));
    }
}
