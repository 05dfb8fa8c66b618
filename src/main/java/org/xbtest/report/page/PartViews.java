package org.xbtest.report.page;

import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.span;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.xbtest.report.model.Numbers;
import org.xbtest.report.model.RunResult;
import org.xbtest.report.model.RunResult.Measurement;

/** The lane grid and the channel heat map. Every cell says in words what its colour shows. */
final class PartViews {
    private PartViews() {}

    static DomContent lanes(RunResult result) {
        List<DomContent> ports = new ArrayList<>();
        for (RunResult.TestResult test : result.tests()) {
            if (test.name().startsWith("gt")) {
                Map<String, List<Measurement>> lanes = byPart(result, test.name());
                ports.add(h3(test.name()));
                ports.add(div(each(IntStream.range(0, 4)
                                .mapToObj(lane -> "lane[" + lane + "]")
                                .map(lane -> lane(test, lane, lanes.getOrDefault(lane, List.of())))))
                        .withClass("lanes"));
            }
        }
        return ports.isEmpty() ? each() : section(h2("Lanes"), each(ports.stream()));
    }

    static DomContent channels(RunResult result) {
        List<DomContent> memories = new ArrayList<>();
        for (RunResult.TestResult test : result.tests()) {
            Map<String, List<Measurement>> channels =
                    test.name().startsWith("memory") ? byPart(result, test.name()) : Map.of();
            double best = channels.values().stream()
                    .mapToDouble(PartViews::bandwidth)
                    .max()
                    .orElse(0);
            if (!channels.isEmpty()) {
                memories.add(h3(test.name()));
                memories.add(div(each(channels.entrySet().stream()
                                .map(channel -> channel(channel.getKey(), channel.getValue(), best))))
                        .withClass("heat"));
            }
        }
        return memories.isEmpty()
                ? each()
                : section(
                        h2("Memory channels"),
                        p(
                                "Mean bandwidth per direction in MiB/s. The paler a cell, the further it is below the best channel of its memory."),
                        each(memories.stream()));
    }

    private static DomContent lane(RunResult.TestResult test, String lane, List<Measurement> own) {
        Set<String> verdicts = test.entries().stream()
                .map(entry -> entry.parts().getOrDefault(lane, ""))
                .collect(Collectors.toSet());
        boolean failed = verdicts.contains("FAILED") || own.stream().anyMatch(Measurement::failed);
        // A test case that failed without naming this lane does not vouch for it either.
        boolean blamed = test.entries().stream()
                .allMatch(entry ->
                        !entry.verdict().equals("FAILED") || entry.parts().containsValue("FAILED"));
        String word = failed
                ? "FAIL"
                : verdicts.contains("DISABLED")
                        ? "disabled"
                        : verdicts.equals(Set.of("PASSED")) && blamed && !own.isEmpty() ? "PASS" : "no verdict";
        List<String> lines = new ArrayList<>();
        if (test.name().startsWith("gt_mac") && !own.isEmpty()) {
            lines.addAll(frames(own));
        }
        for (String name : List.of("TX rate", "RX rate", "RX words", "BER", "BER bound")) {
            named(own, name)
                    .max(Comparator.comparing(Measurement::failed).thenComparing(Measurement::entry))
                    .ifPresent(one ->
                            lines.add(name + " " + Numbers.show(one.value()) + (name.endsWith("rate") ? " Gb/s" : "")));
        }
        return div(b(lane + " " + word), each(lines, line -> span(line)))
                .withClass("cell " + (failed ? "fail" : word.equals("PASS") ? "pass" : "none"));
    }

    private static List<String> frames(List<Measurement> own) {
        List<String> lines = new ArrayList<>();
        boolean matched = own.stream().anyMatch(one -> one.name().equals("matched frames"));
        double sent = matched
                ? named(own, "matched frames")
                        .mapToDouble(one -> Objects.requireNonNullElse(one.low(), 0.0))
                        .sum()
                : named(own, "TX_TOTAL_PACKETS").mapToDouble(Measurement::value).sum();
        double received = named(own, matched ? "matched frames" : "RX_TOTAL_GOOD_PACKETS")
                .mapToDouble(Measurement::value)
                .sum();
        lines.add((matched ? "TX to it " : "TX ") + whole(sent));
        lines.add("RX " + whole(received));
        lines.add("Difference " + whole(received - sent));
        lines.add("Errors "
                + whole(own.stream()
                        .filter(one -> one.unit().equals("errors"))
                        .mapToDouble(Measurement::value)
                        .sum()));
        return lines;
    }

    private static DomContent channel(String name, List<Measurement> own, double best) {
        Optional<Measurement> failure = own.stream().filter(Measurement::failed).findFirst();
        double share = best > 0 ? bandwidth(own) / best : 0;
        return div(
                        b(name.replace("channel ", "")),
                        span(whole(bandwidth(own))),
                        each(failure.stream()
                                .map(one -> b("FAIL: " + (one.unit().equals("boolean") ? "data" : one.name())))))
                .withClass(failure.isPresent() ? "cell fail" : "cell")
                .withStyle("background:hsl(210 60% " + Math.round(100 - 28 * Math.pow(share, 4)) + "%)");
    }

    private static double bandwidth(List<Measurement> channel) {
        return channel.stream()
                .filter(one -> one.name().endsWith("bandwidth"))
                .mapToDouble(Measurement::value)
                .average()
                .orElse(0);
    }

    private static Stream<Measurement> named(List<Measurement> measurements, String name) {
        return measurements.stream().filter(one -> one.name().equals(name));
    }

    private static Map<String, List<Measurement>> byPart(RunResult result, String test) {
        return result.measurements().stream()
                .filter(one -> one.test().equals(test))
                .collect(Collectors.groupingBy(Measurement::part, LinkedHashMap::new, Collectors.toList()));
    }

    private static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }
}
