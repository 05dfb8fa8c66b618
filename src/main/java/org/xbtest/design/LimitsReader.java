package org.xbtest.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.xbtest.design.MemoryLimits.Flow;
import org.xbtest.design.MemoryLimits.Nominal;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;
import org.xbtest.json.Problems;

/** Resolves the bands and nominal values of a card definition. */
final class LimitsReader {
    private static final int PERCENT = 100;
    private static final int MEMORY_TOLERANCE = 10;
    private static final int TRANSFER_TOLERANCE = 25;
    /** With both directions busy, each gets half of the mean of the two one-way figures. */
    private static final int SHARED_BUS_DIVISOR = 4;

    private final Problems problems;

    LimitsReader(Problems problems) {
        this.problems = problems;
    }

    MemoryLimits memory(Node memory) {
        Nominal write = oneWay(memory, Flow.ONLY_WRITE);
        Nominal read = oneWay(memory, Flow.ONLY_READ);
        Band shared = new Band(
                (write.bandwidth().low() + read.bandwidth().low()) / SHARED_BUS_DIVISOR,
                (write.bandwidth().high() + read.bandwidth().high()) / SHARED_BUS_DIVISOR);
        Map<Flow, Nominal> traffic = new EnumMap<>(Map.of(Flow.ONLY_WRITE, write, Flow.ONLY_READ, read));
        for (Flow flow : Flow.values()) {
            traffic.computeIfAbsent(flow, mixed -> nominal(memory, mixed, shared, writes(mixed) ? write : read));
        }
        return new MemoryLimits(
                Collections.unmodifiableMap(traffic), transfer(memory.get("dma_bw"), memory.get("dma_config")));
    }

    TransferLimits transfer(Node bandwidth, Node config) {
        Node write = bandwidth.get("write");
        Node read = bandwidth.get("read");
        for (Node band : List.of(write, read)) {
            requireOrder(
                    band,
                    low(band, TRANSFER_TOLERANCE).orElse(0),
                    high(band, TRANSFER_TOLERANCE).orElse(Long.MAX_VALUE));
        }
        return new TransferLimits(
                low(write, TRANSFER_TOLERANCE),
                high(write, TRANSFER_TOLERANCE),
                low(read, TRANSFER_TOLERANCE),
                high(read, TRANSFER_TOLERANCE),
                MetadataValues.optional(config.get("total_size")),
                MetadataValues.optional(config.get("buffer_size")));
    }

    private Nominal oneWay(Node memory, Flow flow) {
        for (String group : List.of("cu_bw", "cu_latency")) {
            Node band = at(memory, group, flow);
            for (String side : List.of("low", "high")) {
                if (!band.mentions("average") && !band.mentions(side)) {
                    problems.add(
                            band,
                            JsonMessages.MISSING_MEMBER
                                    .with(band.fileKind(), band.get(side).path())
                                    .advise("Give average, or both high and low"));
                }
            }
        }
        Band open = new Band(0, Integer.MAX_VALUE);
        return nominal(memory, flow, open, new Nominal(open, open, PERCENT, 0, OptionalLong.empty()));
    }

    private Nominal nominal(Node memory, Flow flow, Band bandwidth, Nominal inherited) {
        Node burst = at(memory, "cu_burst_size", flow).get("nominal");
        return new Nominal(
                band(at(memory, "cu_bw", flow), bandwidth),
                band(at(memory, "cu_latency", flow), inherited.latency()),
                at(memory, "cu_rate", flow).get("nominal").number(inherited.rate()),
                at(memory, "cu_outstanding", flow).get("nominal").number(inherited.outstanding()),
                burst.exists() ? OptionalLong.of(burst.asLong()) : inherited.burstBytes());
    }

    private Band band(Node band, Band fallback) {
        Band resolved = new Band(
                low(band, MEMORY_TOLERANCE).orElse(fallback.low()),
                high(band, MEMORY_TOLERANCE).orElse(fallback.high()));
        requireOrder(band, resolved.low(), resolved.high());
        return resolved;
    }

    private void requireOrder(Node band, long low, long high) {
        if (low > high && band.exists() && band.isSound()) {
            problems.add(
                    band,
                    JsonMessages.LOW_ABOVE_HIGH.with(
                            band.get("low").path(), low, band.get("high").path(), high));
        }
    }

    private static OptionalLong low(Node band, int tolerance) {
        return side(band, "low", PERCENT - tolerance);
    }

    private static OptionalLong high(Node band, int tolerance) {
        return side(band, "high", PERCENT + tolerance);
    }

    /** Both sides are rounded up from the average. */
    private static OptionalLong side(Node band, String name, int percentOfAverage) {
        Node average = band.get("average");
        return band.get(name).exists() || !average.exists()
                ? MetadataValues.optional(band.get(name))
                : OptionalLong.of((average.asLong() * percentOfAverage + PERCENT - 1) / PERCENT);
    }

    private static Node at(Node memory, String group, Flow flow) {
        String mode = switch (flow) {
            case ONLY_WRITE -> "only_wr";
            case ONLY_READ -> "only_rd";
            case ALTERNATE_WRITE, ALTERNATE_READ -> "alt_wr_rd";
            case SIMULTANEOUS_WRITE, SIMULTANEOUS_READ -> "simul_wr_rd";
        };
        return memory.get(group).get(mode).get(writes(flow) ? "write" : "read");
    }

    private static boolean writes(Flow flow) {
        return flow == Flow.ONLY_WRITE || flow == Flow.ALTERNATE_WRITE || flow == Flow.SIMULTANEOUS_WRITE;
    }
}
