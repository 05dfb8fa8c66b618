package org.xbtest.testcase.memory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.xbtest.design.Band;
import org.xbtest.ip.memory.ChannelStatus.DataError;
import org.xbtest.ip.memory.TrafficMode;
import org.xbtest.ip.memory.Way;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;

/** The verdict on an entry: from what its channels did, to findings. The entry fails if one of them is an error. */
final class EntryCheck {
    private EntryCheck() {}

    /** @param underLoad whether the power test loaded the card meanwhile */
    static List<Message> judge(List<Tally> channels, boolean underLoad) {
        List<Message> findings = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            if (channels.stream().anyMatch(channel -> skipped(channel, measure))) {
                findings.add(MemoryMessages.NOT_CHECKED.with(measure.word));
            }
        }
        channels.forEach(channel -> findings.addAll(stalls(channel)));
        findings.addAll(limits(channels, underLoad));
        findings.addAll(data(channels));
        return findings;
    }

    /** One warning for each way in which the entry departs from the nominal one. */
    static List<Message> departures(List<Tally> channels) {
        Map<String, List<ChannelPlan>> byReason = new LinkedHashMap<>();
        for (Tally channel : channels) {
            for (String reason : channel.step().departures()) {
                byReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(channel.plan());
            }
        }
        List<Message> warnings = new ArrayList<>();
        byReason.forEach((reason, where) -> warnings.add(MemoryMessages.OFF_NOMINAL.with(
                where.size() == channels.size() ? reason : reason + " on " + ChannelPlan.names(where),
                "bandwidth and latency")));
        return warnings;
    }

    static List<Message> limitsInForce(List<Tally> channels) {
        List<Message> lines = new ArrayList<>();
        for (Tally channel : channels) {
            for (Measure measure : Measure.values()) {
                Way.BOTH.stream()
                        .filter(way -> compared(channel, measure) && channel.has(way))
                        .forEach(way -> lines.add(MemoryMessages.LIMITS.with(
                                channel.plan().index(), way.word() + " " + measure.word, band(channel, measure, way))));
            }
        }
        return lines;
    }

    static boolean outOfLimits(Tally channel, Measure measure, Way way) {
        return compared(channel, measure)
                && channel.has(way)
                && !band(channel, measure, way).contains(measure.of(channel.average(way)));
    }

    private static boolean compared(Tally channel, Measure measure) {
        return channel.samples() > 0 && channel.plan().config().limits(measure).applyTo(channel.step());
    }

    private static boolean skipped(Tally channel, Measure measure) {
        ChannelConfig.Limits limits = channel.plan().config().limits(measure);
        return limits.when() == ChannelConfig.When.IF_NOMINAL && !limits.applyTo(channel.step());
    }

    private static Band band(Tally channel, Measure measure, Way way) {
        return channel.plan().config().limits(measure).band(channel.step(), way);
    }

    private static List<Message> stalls(Tally channel) {
        TrafficMode mode = channel.step().mode();
        boolean takesTurns = mode == TrafficMode.ALTERNATE_WR_RD;
        List<Message> findings = new ArrayList<>();
        for (Way way : takesTurns ? List.of(Way.WRITE) : mode.ways()) {
            if (channel.idleSeconds(way) > 0) {
                String oneWay = way == Way.WRITE ? "written" : "read";
                findings.add(MemoryMessages.CHANNEL_IDLE.with(
                        channel.plan().name(),
                        takesTurns ? "written or read" : oneWay,
                        channel.idleSeconds(way),
                        channel.samples()));
            }
        }
        return findings;
    }

    private static List<Message> limits(List<Tally> channels, boolean underLoad) {
        List<Message> findings = new ArrayList<>();
        int compared = 0;
        for (Tally channel : channels) {
            compared += compared(channel, Measure.BANDWIDTH) || compared(channel, Measure.LATENCY) ? 1 : 0;
            for (Measure measure : Measure.values()) {
                for (Way way : Way.BOTH) {
                    if (outOfLimits(channel, measure, way)) {
                        findings.add(MemoryMessages.CHANNEL_OUT_OF_LIMITS.with(
                                channel.plan().name(),
                                way.word() + " " + measure.word,
                                Decimals.fixed(measure.of(channel.average(way)), 3),
                                measure.unit,
                                band(channel, measure, way)));
                    }
                }
            }
        }
        if (findings.isEmpty()) {
            return compared == 0 ? List.of() : List.of(MemoryMessages.WITHIN_LIMITS.with(compared));
        }
        findings.add(MemoryMessages.OUT_OF_LIMITS.with(channels.size()));
        if (underLoad) {
            findings.add(MemoryMessages.UNDER_LOAD.message());
        }
        return findings;
    }

    private static List<Message> data(List<Tally> channels) {
        List<Message> findings = new ArrayList<>();
        for (Tally channel : channels) {
            channel.spoilt()
                    .ifPresent(spoilt -> findings.add(MemoryMessages.CHANNEL_DATA_WRONG.with(
                            channel.plan().name(),
                            spoilt.errors().stream().map(DataError::finding).collect(Collectors.joining(" and ")),
                            "MB " + spoilt.area().startMb() + " to "
                                    + spoilt.area().lastMb(),
                            spoilt.when())));
            if (channel.integrity() == Integrity.NOTHING_READ && channel.samples() > 0) {
                findings.add(MemoryMessages.NOTHING_READ.with(channel.plan().name()));
            }
        }
        Integrity all = new Combined(channels).integrity();
        if (all == Integrity.KO) {
            findings.add(MemoryMessages.DATA_WRONG.with(channels.size()));
        } else if (all == Integrity.OK) {
            findings.add(MemoryMessages.DATA_RIGHT.with(channels.stream()
                    .filter(channel -> channel.integrity() == Integrity.OK)
                    .count()));
        } else if (all != Integrity.NOTHING_READ) {
            findings.add(MemoryMessages.DATA_NOT_CHECKED.message());
        }
        return findings;
    }
}
