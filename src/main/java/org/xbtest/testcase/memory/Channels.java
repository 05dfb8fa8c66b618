package org.xbtest.testcase.memory;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.xbtest.device.Clock;
import org.xbtest.ip.memory.ChannelStatus;
import org.xbtest.ip.memory.MemoryIp;
import org.xbtest.ip.memory.Way;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;

/** Starts and stops the enabled channels of one IP, and waits for them as long as their passes can take. */
final class Channels {
    private static final long FIRST_PAUSE = Clock.MILLISECOND;
    private static final long LONGEST_PAUSE = 200 * Clock.MILLISECOND;
    private static final long ABORT_WAIT = 3 * Clock.SECOND;
    private static final long FIRST_REMINDER = 60;

    private final MemoryPlan plan;
    private final Rig rig;
    private final Progress progress;
    private final MemoryIp ip;

    /** By channel: the seconds that the pass under way may still take. */
    private final long[] patience;

    private volatile boolean mayBeRunning;

    Channels(MemoryPlan plan, Rig rig) {
        this.plan = plan;
        this.rig = rig;
        this.progress = rig.progress(plan.track());
        this.ip = new MemoryIp(rig.mailbox(plan.ip()), plan.bus().type());
        this.patience =
                plan.ip().channels().stream().mapToLong(plan.bus()::patience).toArray();
    }

    MemoryIp ip() {
        return ip;
    }

    /** @return false if traffic would go to the wrong addresses */
    boolean setUp() {
        List<ChannelPlan> all = plan.channels();
        if (plan.bus().type().axiThreads() > 1) {
            all.forEach(
                    channel -> ip.rotateIds(channel.index(), channel.config().rotatesIds()));
        }
        all.forEach(channel -> ip.usePatterns(channel.index(), channel.config().patterns()));
        // A reset cuts a burst in two, so what a killed run left behind must end first, on disabled channels too.
        plan.ip().channels().forEach(channel -> ip.stop(channel.index()));
        if (!basesAreRight()) {
            return false;
        }
        List<ChannelPlan> running = await(all);
        if (!running.isEmpty()) {
            progress.log(MemoryMessages.OLD_TRAFFIC_CUT.with(ChannelPlan.names(running), patience(all)));
        }
        all.forEach(channel -> ip.reset(channel.index(), true));
        all.forEach(channel -> ip.reset(channel.index(), false));
        Arrays.fill(patience, Bus.SHORTEST_WAIT);
        return true;
    }

    /**
     * Gives channels new traffic, which each begins at the end of its pass.
     *
     * @return those that did not; they have been reported
     */
    List<ChannelPlan> start(List<ChannelPlan> channels, Function<ChannelPlan, Load> loads) {
        rig.checkAbort();
        mayBeRunning = true;
        channels.forEach(channel -> ip.program(
                channel.index(),
                loads.apply(channel).mode(),
                loads.apply(channel).sweeps()));
        channels.forEach(channel -> ip.update(channel.index()));
        List<ChannelPlan> hung = awaitOrReport(channels, "take its new settings");
        for (ChannelPlan channel : channels) {
            Load load = loads.apply(channel);
            patience[channel.index()] = plan.bus().patience(load);
            // On a channel that is reading already, this would wipe out its first errors.
            if (!load.mode().has(Way.READ)) {
                ip.clearErrors(channel.index());
            }
        }
        return hung;
    }

    /**
     * Lets channels end their passes, shows their last status to {@code inspector}, and only then clears their errors.
     *
     * @return those that did not stop; they have been reported
     */
    List<ChannelPlan> finish(List<ChannelPlan> channels, Consumer<List<ChannelStatus>> inspector) {
        channels.forEach(channel -> ip.stop(channel.index()));
        List<ChannelPlan> hung = awaitOrReport(channels, "finish its pass");
        inspector.accept(ip.status());
        channels.forEach(channel -> ip.clearErrors(channel.index()));
        return hung;
    }

    /** After an abort. Waits on the clock itself, because the rig's waits throw by then. */
    void halt() {
        if (!mayBeRunning) {
            return;
        }
        plan.channels().forEach(channel -> ip.stop(channel.index()));
        Clock clock = rig.clock();
        long deadline = clock.now() + ABORT_WAIT;
        List<ChannelPlan> running = pending(plan.channels());
        while (!running.isEmpty() && clock.now() < deadline && !rig.abort().hurried()) {
            clock.await(rig.abort()::hurried, clock.now() + LONGEST_PAUSE);
            running = pending(running);
        }
        if (!running.isEmpty()) {
            progress.log(MemoryMessages.STILL_STOPPING.with(ChannelPlan.names(running)));
        }
    }

    private boolean basesAreRight() {
        List<ChannelStatus> status = ip.status();
        boolean right = true;
        for (ChannelPlan channel : plan.channels()) {
            long single = ip.base(channel.index());
            long bulk = status.get(channel.index()).base();
            long wanted = channel.channel().base();
            if (single != bulk) {
                progress.log(MemoryMessages.BASES_DISAGREE.with(hex(single), hex(bulk), channel.name()));
            } else if (single != wanted) {
                progress.log(MemoryMessages.WRONG_BASE.with(channel.name(), hex(single), hex(wanted)));
            }
            right &= single == wanted && bulk == wanted;
        }
        return right;
    }

    private List<ChannelPlan> awaitOrReport(List<ChannelPlan> channels, String action) {
        List<ChannelPlan> hung = await(channels);
        if (!hung.isEmpty()) {
            long seconds = patience(channels);
            hung.forEach(channel -> progress.log(MemoryMessages.CHANNEL_HANGS.with(channel.name(), action, seconds)));
            progress.log(MemoryMessages.GAVE_UP.with(seconds));
        }
        return hung;
    }

    /** @return the channels that had not obeyed when they were read after the deadline */
    private List<ChannelPlan> await(List<ChannelPlan> channels) {
        Clock clock = rig.clock();
        long began = clock.now();
        long deadline = began + patience(channels) * Clock.SECOND;
        long reminder = FIRST_REMINDER;
        for (long pause = FIRST_PAUSE; ; pause = Math.min(LONGEST_PAUSE, 2 * pause)) {
            long now = clock.now();
            List<ChannelPlan> waiting = pending(channels);
            if (waiting.isEmpty() || now >= deadline) {
                return waiting;
            }
            if (now - began >= reminder * Clock.SECOND) {
                progress.log(MemoryMessages.STILL_WAITING.with(reminder));
                reminder *= 2;
            }
            rig.sleepUntil(Math.min(deadline, now + pause));
        }
    }

    private List<ChannelPlan> pending(List<ChannelPlan> channels) {
        List<ChannelStatus> status = ip.status();
        return channels.stream()
                .filter(channel -> !status.get(channel.index()).updated())
                .toList();
    }

    private long patience(List<ChannelPlan> channels) {
        return channels.stream()
                .mapToLong(channel -> patience[channel.index()])
                .max()
                .orElse(0);
    }

    private static String hex(long address) {
        return "0x" + Long.toHexString(address);
    }
}
