package org.xbtest.testcase.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.xbtest.ip.memory.ChannelStatus;
import org.xbtest.ip.memory.MemoryIp;
import org.xbtest.ip.memory.Sweep;
import org.xbtest.ip.memory.TrafficMode;
import org.xbtest.ip.memory.Way;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.run.RunMessages;

/** One entry on one IP. It begins and ends with idle channels, so every error bit belongs to exactly one entry. */
final class EntryRun {
    private final MemoryPlan plan;
    private final Rig rig;
    private final Progress progress;
    private final Channels channels;
    private final MemoryTables tables;
    private final int number;
    private final long duration;
    private final List<Tally> tallies;
    private final List<EntryRows> rows;
    private boolean underLoad;

    EntryRun(MemoryPlan plan, Rig rig, Channels channels, MemoryTables tables, int number) {
        this.plan = plan;
        this.rig = rig;
        this.progress = rig.progress(plan.track());
        this.channels = channels;
        this.tables = tables;
        this.number = number;
        this.duration = plan.track().entries().get(number - 1).seconds();
        this.tallies = plan.channels().stream()
                .map(channel -> new Tally(channel, step(channel), plan.bus()))
                .toList();
        this.rows = tables.rowsOf(number, tallies);
    }

    void run() {
        announce();
        start();
        try {
            measure();
        } catch (HardwareSeconds.Broken broken) {
            broken.findings().forEach(progress::log);
        }
        List<ChannelPlan> hung =
                channels.finish(plan.channels(), status -> inspect(status, Way.READ, "at the end of the last pass"));
        readBack(hung);
        tables.addResult(rows, tallies);
        EntryCheck.departures(tallies).forEach(progress::log);
        EntryCheck.limitsInForce(tallies).forEach(progress::log);
        ResultTable.lines(tallies, plan.multiChannel()).forEach(progress::log);
        EntryCheck.judge(tallies, underLoad).forEach(progress::log);
    }

    private void announce() {
        plan.channels().stream()
                .filter(channel -> !channel.ownSequence())
                .map(this::step)
                .distinct()
                .forEach(step -> progress.log(MemoryMessages.ENTRY_SETTINGS.with(step.settings())));
        for (ChannelPlan channel : plan.channels()) {
            if (channel.ownSequence()) {
                progress.log(MemoryMessages.OWN_ENTRY.with(
                        channel.name(), number, "{" + step(channel).entry().members() + "}"));
                progress.log(MemoryMessages.ENTRY_SETTINGS.with(step(channel).settings() + " on " + channel.name()));
            }
        }
    }

    private void start() {
        List<ChannelPlan> filled = plan.channels().stream()
                .filter(channel ->
                        channel.config().prewrites() && step(channel).mode().needsPrewrite())
                .toList();
        List<ChannelPlan> hung = new ArrayList<>();
        if (!filled.isEmpty()) {
            filled.forEach(channel -> progress.log(
                    MemoryMessages.PREWRITING.with(step(channel).mode().word(), channel.name())));
            hung.addAll(channels.start(
                    filled, channel -> oneWay(TrafficMode.ONLY_WR, step(channel).sweep(Way.READ))));
        }
        // A channel takes the entry's settings only when its pre-write pass is complete.
        hung.addAll(channels.start(plan.channels(), channel -> step(channel).load()));
        if (!filled.isEmpty()) {
            progress.log(
                    (Collections.disjoint(filled, hung) ? MemoryMessages.PREWRITTEN : MemoryMessages.PREWRITE_FAILED)
                            .message());
        }
        progress.log((hung.isEmpty() ? MemoryMessages.STARTED : MemoryMessages.NOT_STARTED).message());
    }

    private void measure() throws HardwareSeconds.Broken {
        HardwareSeconds timer =
                new HardwareSeconds(rig, channels.ip(), plan.channels().get(0).index());
        long stride = Math.max(1, duration / 10);
        long samples = 0;
        long measured = 0;
        boolean skipped = false;
        progress.log(RunMessages.TIME_LEFT.with(duration, ""));
        while (measured < duration) {
            int expected = MemoryIp.secondAfter(timer.counter());
            List<ChannelStatus> status = timer.next();
            if (timer.counter() != expected && !skipped) {
                skipped = true;
                progress.log(MemoryMessages.SECOND_SKIPPED.with(
                        timer.counter(), expected, ChannelPlan.names(plan.channels())));
            }
            // The first tick ends a second that began before the traffic did.
            measured = timer.ticks() - 1;
            if (measured > 0) {
                sample(status);
                tables.addSample(rows, ++samples, timer.counter());
                if (measured < duration && (duration - measured) % stride == 0) {
                    progress.log(RunMessages.TIME_LEFT.with(duration - measured, ""));
                }
            }
        }
        progress.log(RunMessages.TIME_UP.message());
        if (samples < duration - stride) {
            progress.log(MemoryMessages.FEW_SAMPLES.with(samples, duration));
        }
    }

    private void sample(List<ChannelStatus> status) {
        underLoad |= rig.monitor().loaded();
        for (Tally tally : tallies) {
            tally.add(status.get(tally.plan().index()));
            if (tally.liveIntegrity() == Integrity.KO) {
                channels.ip().clearErrors(tally.plan().index());
            }
        }
    }

    /** Simultaneous mode never reads what it writes. A STOP straight after the start still lets one whole pass through. */
    private void readBack(List<ChannelPlan> hung) {
        List<ChannelPlan> written = plan.channels().stream()
                .filter(channel -> step(channel).mode() == TrafficMode.SIMULTANEOUS_WR_RD)
                .filter(channel -> channel.config().checksData() && !hung.contains(channel))
                .toList();
        if (!written.isEmpty()) {
            progress.log(MemoryMessages.READING_BACK.with(ChannelPlan.names(written)));
            channels.start(
                    written,
                    channel -> oneWay(TrafficMode.ONLY_RD, step(channel).sweep(Way.WRITE)));
            channels.finish(
                    written,
                    status -> tallies.stream()
                            .filter(tally -> written.contains(tally.plan()))
                            .forEach(tally -> tally.inspect(
                                    status.get(tally.plan().index()), Way.WRITE, "when the write area was read back")));
        }
    }

    private void inspect(List<ChannelStatus> status, Way area, String when) {
        tallies.forEach(tally -> tally.inspect(status.get(tally.plan().index()), area, when));
    }

    /** Passes over an area in one direction, at that direction's nominal rate. */
    private Load oneWay(TrafficMode mode, Sweep area) {
        Way way = mode.ways().get(0);
        return new Load(mode, Map.of(way, area.atRate((double)
                plan.bus().nominal(mode.flow(way)).rate())));
    }

    private Step step(ChannelPlan channel) {
        return channel.steps().get(number - 1);
    }
}
