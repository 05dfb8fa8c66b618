package org.xbtest.report.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xbtest.report.model.RunResult.Line;
import org.xbtest.report.model.RunResult.Measurement;

/** Takes the measurements out of one log line, by its ID and the order of its numbers. */
final class Readings {
    private static final Pattern COUNTER = Pattern.compile("(?:RX|TX|FEC|CYCLE)_[A-Z0-9_]+");
    private static final Pattern TARGET = Pattern.compile("\"target\": \"([^\"]*)\"");
    private static final List<String> MEMORY_COLUMNS =
            List.of("write bandwidth", "read bandwidth", "write latency", "read latency");

    private final Line line;
    private final String test;
    private final int entry;
    private final String members;
    private final Map<String, double[]> memoryLimits;
    private final List<Measurement> found = new ArrayList<>(1);
    private final double[] numbers;

    private Readings(Line line, String test, Optional<RunResult.Entry> entry, Map<String, double[]> memoryLimits) {
        this.line = line;
        this.test = test;
        this.entry = entry.map(RunResult.Entry::number).orElse(0);
        this.members = entry.map(RunResult.Entry::members).orElse("");
        this.memoryLimits = memoryLimits;
        this.numbers = Numbers.in(line.text());
    }

    /** @param memoryLimits low and high by {@link #limitKey}, for the entry whose table this line may be part of */
    static List<Measurement> of(
            Line line, String test, Optional<RunResult.Entry> entry, Map<String, double[]> memoryLimits) {
        Readings readings = new Readings(line, test, entry, memoryLimits);
        switch (line.id().substring(0, 3)) {
            case "ETH" -> {
                if (test.startsWith("gt_mac")) {
                    readings.ethernet();
                } else {
                    readings.prbs();
                }
            }
            case "MEM" -> readings.memory();
            case "DMA", "MIO" -> readings.transfer();
            case "PWR" -> readings.power();
            default -> {}
        }
        return readings.found;
    }

    static String limitKey(String test, String channel, String name) {
        return test + "|" + channel + "|" + name;
    }

    private void ethernet() {
        String lane = line.headers().get(line.headers().size() - 1).toLowerCase(Locale.ROOT);
        Matcher counter = COUNTER.matcher(line.text());
        String name = counter.find() ? counter.group() : "";
        String unit = line.text().contains("bytes") ? "bytes" : "frames";
        switch (line.id()) {
            case "ETH_004", "ETH_005" -> add(lane, name, 0, "errors", null, 0.0);
            case "ETH_906" -> add(lane, name, 0, "errors", null, number(1));
            case "ETH_006" ->
                add(
                        lane,
                        name,
                        0,
                        name.equals("CYCLE_COUNT")
                                ? "cycles"
                                : name.matches(".*_(TOTAL|GOOD)_BYTES") ? "bytes" : "frames",
                        null,
                        null);
            case "ETH_041", "ETH_042" -> add(lane, "sent " + unit, 0, unit, number(1), number(2));
            case "ETH_022" -> add(lane, "matched frames", 0, "frames", number(0), number(0));
            case "ETH_023" -> add(lane, "matched bytes", 0, "bytes", number(0), number(0));
            case "ETH_024" -> add(lane, "matched frames", 0, "frames", number(1), number(1));
            case "ETH_025" -> add(lane, "matched bytes", 0, "bytes", number(1), number(1));
            case "ETH_945" -> add(lane, "frame loss bound", 0, "ratio", null, null);
            default -> {}
        }
    }

    private void prbs() {
        if (numbers.length < 2) {
            return;
        }
        String lane = "lane[" + (long) numbers[0] + "]";
        String way = line.text().contains("Tx") || line.text().contains("transmitted") ? "TX" : "RX";
        switch (line.id()) {
            case "ETH_070", "ETH_071" -> {
                double margin = numbers.length > 2 ? numbers[1] * numbers[2] / 100 : 0;
                add(lane, way + " rate", 3, "Gb/s", numbers[1] - margin, numbers[1] + margin);
            }
            case "ETH_086", "ETH_087" -> add(lane, "BER", 2, "ratio", null, number(3));
            case "ETH_943" -> add(lane, "BER bound", 1, "ratio", null, null);
            case "ETH_062" -> add(lane, way + " words", 1, "words", null, null);
            case "ETH_063", "ETH_074" -> add(lane, "errored words", 2, "%", null, number(3));
            default -> {}
        }
    }

    private void memory() {
        String[] cells = line.text().strip().split("\\s*\\|\\s*");
        if (!line.id().equals("MEM_040") || cells.length != 7 || !cells[0].matches("\\d+")) {
            return;
        }
        String part = "channel " + cells[0] + " (" + cells[1] + ")";
        for (int i = 0; i < MEMORY_COLUMNS.size(); i++) {
            String name = MEMORY_COLUMNS.get(i);
            double[] band = memoryLimits.remove(limitKey(test, cells[0], name));
            String verdict = cells[2 + i].startsWith("***") ? "fail" : band == null ? "info" : "pass";
            Numbers.of(cells[2 + i].replace("*", ""))
                    .ifPresent(value -> found.add(new Measurement(
                            test,
                            entry,
                            part,
                            name,
                            value,
                            name.endsWith("latency") ? "ns" : "MiB/s",
                            band == null ? null : band[0],
                            band == null ? null : band[1],
                            verdict,
                            line.time())));
        }
        String integrity = cells[6].replace("*", "");
        if (integrity.equals("OK") || integrity.equals("KO")) {
            boolean intact = integrity.equals("OK");
            found.add(new Measurement(
                    test,
                    entry,
                    part,
                    "data intact",
                    intact ? 1 : 0,
                    "boolean",
                    1.0,
                    null,
                    intact ? "pass" : "fail",
                    line.time()));
        }
    }

    private void transfer() {
        Matcher target = TARGET.matcher(members);
        String part = target.find() ? target.group(1) : "BAR";
        String unit = test.equals("dma") ? "MiB/s" : "KiB/s";
        switch (line.id().substring(4)) {
            case "018" -> {
                add(part, "average write bandwidth", 1, unit, null, null);
                add(part, "average read bandwidth", 4, unit, null, null);
            }
            case "016", "017" ->
                add(
                        part,
                        (line.text().contains("WRITE") ? "write" : "read") + " bandwidth",
                        0,
                        unit,
                        number(1),
                        number(2));
            default -> {}
        }
    }

    private void power() {
        switch (line.id()) {
            case "PWR_043" -> add("card", "idle power", 0, "W", null, null);
            case "PWR_911", "PWR_913" -> add("card", "mean power", 0, "W", number(1), number(2));
            default -> {}
        }
    }

    private @Nullable Double number(int index) {
        return index < numbers.length ? numbers[index] : null;
    }

    private void add(String part, String name, int index, String unit, @Nullable Double low, @Nullable Double high) {
        if (index < numbers.length) {
            boolean judged = low != null || high != null;
            String verdict =
                    line.failsRun() ? "fail" : line.severity().contains("WARN") ? "warn" : judged ? "pass" : "info";
            found.add(new Measurement(
                    test, entry, part.intern(), name.intern(), numbers[index], unit, low, high, verdict, line.time()));
        }
    }
}
