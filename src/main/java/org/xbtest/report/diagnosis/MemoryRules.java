package org.xbtest.report.diagnosis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.xbtest.report.model.Numbers;
import org.xbtest.report.model.RunResult;
import org.xbtest.report.model.RunResult.Measurement;

/** What the memory, DMA and MMIO test cases show. */
record MemoryRules(RunResult result, String test, List<RunResult.Diagnosis> found) {
    void channels() {
        Evidence lines = new Evidence(result.messages()).of(test);
        if (lines.with("MEM_904").shows(Cause.FROZEN_TIMER, test, found)) {
            return;
        }
        List<Measurement> own = result.measurements().stream()
                .filter(measurement -> measurement.test().equals(test))
                .toList();
        long channels = own.stream().map(Measurement::part).distinct().count();
        Map<Cause, Map<String, List<String>>> failing = new EnumMap<>(Cause.class);
        Set<String> stalled = own.stream()
                .filter(one -> one.failed() && causeOf(one) == Cause.MEMORY_STALLED)
                .map(Measurement::part)
                .collect(Collectors.toSet());
        for (Measurement one : own) {
            if (one.failed() && (causeOf(one) == Cause.MEMORY_STALLED || !stalled.contains(one.part()))) {
                failing.computeIfAbsent(causeOf(one), cause -> new LinkedHashMap<>())
                        .computeIfAbsent(one.part(), part -> new ArrayList<>())
                        .add(describe(one));
            }
        }
        failing.forEach((cause, parts) -> {
            if (channels > 1 && parts.size() == channels) {
                List<String> evidence =
                        parts.values().stream().map(each -> each.get(0)).toList();
                found.add(cause.on(test, evidence));
                found.add(Cause.ALL_CHANNELS.on(test, List.of("All " + channels + " channels fail")));
            } else {
                parts.forEach(
                        (part, evidence) -> found.add(cause.on(channels > 1 ? test + " " + part : test, evidence)));
            }
        });
        if (stalled.isEmpty()) {
            lines.with("MEM_906").shows(Cause.MEMORY_STALLED, test, found);
        }
    }

    void transfers() {
        Evidence all = new Evidence(result.messages());
        Map<String, List<RunResult.Line>> byPart = new LinkedHashMap<>();
        for (RunResult.Line line :
                all.of(test).with("CMN_90[6-9]|CMN_910|DMA_900|DMA_009|MIO_009").lines()) {
            String part = test.equals("dma") ? test + " " + line.text().split(": | - ", 2)[0] : test;
            byPart.computeIfAbsent(part, key -> new ArrayList<>()).add(line);
        }
        byPart.forEach((part, lines) -> {
            Evidence own = new Evidence(lines);
            own.with("DMA_900").shows(Cause.TRANSFER_ERROR, part, found);
            boolean explained = own.with("CMN_907").shows(Cause.STUCK_DATA_BIT, part, found)
                    || own.with("CMN_908").shows(Cause.ADDRESS_LINE, part, found)
                    || own.with("CMN_910").shows(Cause.BAD_CELL, part, found)
                    || own.with("CMN_909").shows(Cause.LOST_WRITES, part, found);
            if (!explained) {
                own.with("CMN_906|DMA_009|MIO_009").shows(Cause.MEMORY_DATA, part, found);
            }
        });
        Map<String, List<Object>> slow = new LinkedHashMap<>();
        result.measurements().stream()
                .filter(one -> one.test().equals(test) && one.failed())
                .forEach(one -> slow.computeIfAbsent(one.part(), part -> new ArrayList<>())
                        .add(describe(one)));
        Evidence link = all.with("ITF_138").saying("PCIe");
        if (link.any() && !slow.isEmpty()) {
            List<Object> evidence = new ArrayList<>(link.lines());
            slow.values().forEach(evidence::addAll);
            found.add(Cause.DMA_ON_NARROW_LINK.on("PCIe link", evidence));
        } else {
            slow.forEach((part, evidence) -> found.add(Cause.TRANSFER_SLOW.on(test + " " + part, evidence)));
        }
    }

    private static Cause causeOf(Measurement one) {
        if (one.name().endsWith("bandwidth")) {
            return one.value() == 0 ? Cause.MEMORY_STALLED : Cause.MEMORY_SLOW;
        }
        return one.name().endsWith("latency") ? Cause.MEMORY_LATE : Cause.MEMORY_DATA;
    }

    private static String describe(Measurement one) {
        String what = one.unit().equals("boolean")
                ? "data read back wrong"
                : one.name() + " " + Numbers.show(one.value()) + " " + one.unit();
        String limits = one.low() != null && one.high() != null
                ? ", limits " + Numbers.show(one.low()) + " to " + Numbers.show(one.high())
                : "";
        return "Entry " + one.entry() + ", " + one.part() + ": " + what + limits;
    }
}
