package org.xbtest.report.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.xbtest.message.Catalogue;
import org.xbtest.message.Definition;
import org.xbtest.message.Message;
import org.xbtest.report.model.RunResult.Line;
import org.xbtest.report.model.RunResult.Measurement;
import org.xbtest.result.Event;
import org.xbtest.result.Listener;
import org.xbtest.result.Outcome;

/**
 * Builds a {@link RunResult} from log lines and CSV rows, in bounded memory. A live run and a directory that is read back,
 * ours or AMD's, go through the same code.
 */
public final class Collector implements Listener {
    private static final int MOST_MEASUREMENTS = 20_000;
    private static final int MOST_MESSAGES = 3_000;
    private static final int MOST_ALIKE = 70;
    private static final int LONGEST_TEXT = 500;
    /** Banners and countdowns, which a report has no use for. */
    private static final Pattern NOISE = Pattern.compile("GEN_0(16|17|18|39|40)|CMN_04[789]|PWR_060|GEN_907");

    private static final Map<String, String> FACTS = Map.of(
            "Device name",
            "name",
            "Logic UUID",
            "uuid",
            "Design",
            "design",
            "Serial number",
            "serial",
            "PCIe link",
            "pcie_link",
            "AMC version",
            "firmware",
            "Current device state",
            "state");
    private static final Pattern USING_CARD = Pattern.compile("Using card: (.*) \\((.*)\\)");
    private static final Pattern MEMORY_LIMIT = Pattern.compile("Channel (\\d+): the (\\w+ \\w+) must lie within .*");

    private final Map<String, String> run = new LinkedHashMap<>();
    private final Map<String, String> card = new LinkedHashMap<>();
    private final Sequences sequences = new Sequences();
    private final Blame blame = new Blame();
    private final Timelines timelines = new Timelines();
    private final List<Measurement> measurements = new ArrayList<>();
    private final List<Line> messages = new ArrayList<>();
    private final Map<String, Integer> alike = new HashMap<>();
    private final Map<String, double[]> memoryLimits = new HashMap<>();
    private final Consumer<Measurement> onMeasurement;
    private long measurementsOmitted;
    private long messagesOmitted;
    private boolean simulated;

    private String lastVerdict = "";

    public Collector(Consumer<Measurement> onMeasurement) {
        this.onMeasurement = onMeasurement;
    }

    /** The test case that says this line, under its name in the summary; empty for any other speaker. */
    public static String testOf(Line line) {
        return Sequences.testOf(line);
    }

    public static Line lineOf(long nanos, Event.Logged logged) {
        Message message = logged.message();
        return new Line(
                message.severity().label(),
                message.id(),
                logged.origin().headers(),
                message.text(),
                Thinned.rounded(nanos / 1e9));
    }

    public synchronized void runFact(String name, String value) {
        run.put(name, value);
    }

    public synchronized void cardFact(String name, String value) {
        card.put(name, value);
    }

    /** Whether the test file or the host explains every error so far. */
    public synchronized boolean blamesOnlySetUp() {
        return blame.onlySetUp();
    }

    public synchronized Map<String, String> cardFacts() {
        return new LinkedHashMap<>(card);
    }

    @Override
    public synchronized void on(long nanos, Event event) {
        double time = nanos / 1e9;
        if (event instanceof Event.SensorsRead read) {
            read.watts().ifPresent(watts -> timelines.power().add(time, watts));
            read.celsius().ifPresent(celsius -> timelines.temperature().add(time, celsius));
        } else if (event instanceof Event.RowAdded row) {
            timelines.row(row.table().fileName(), row.cells(), time);
        } else if (event instanceof Event.TableOpened opened) {
            timelines.open(opened.table().fileName(), opened.table().columns(), false);
        } else if (event instanceof Event.Logged logged) {
            add(lineOf(nanos, logged));
        }
    }

    Timelines timelines() {
        return timelines;
    }

    synchronized void add(Line line) {
        String test = Sequences.testOf(line);
        sequences.add(line, test);
        facts(line, test);
        blame.add(line);
        if (!test.isEmpty()) {
            Readings.of(line, test, sequences.current(test), memoryLimits).forEach(this::keep);
        }
        boolean detail = !line.failsRun()
                && Catalogue.find(line.id()).map(Definition::detailOnly).orElse(false);
        if (!detail
                && !line.severity().equals("DEBUG")
                && !NOISE.matcher(line.id()).matches()) {
            keep(line);
        }
    }

    /** @param known how it ended; absent to go by the log, which may have no end */
    public synchronized RunResult result(Optional<Outcome> known) {
        String outcome = known.map(end -> end.name().toLowerCase(Locale.ROOT)).orElseGet(this::loggedOutcome);
        String fault = outcome.equals(RunResult.PASSED)
                ? "none"
                : (outcome.equals("card_failed") || (blame.againstCard() && !outcome.equals("refused")))
                        ? RunResult.CARD
                        : "not_card";
        List<RunResult.Series> series = timelines.series();
        List<Measurement> all = new ArrayList<>(measurements);
        for (RunResult.Series one : series) {
            if (one.name().equals(Timelines.POWER) || one.name().equals(Timelines.TEMPERATURE)) {
                Double limit = one.limits().stream()
                        .filter(own -> own.name().contains("abort"))
                        .map(RunResult.Limit::value)
                        .min(Double::compare)
                        .orElse(null);
                all.add(new Measurement(
                        "device_mgmt",
                        0,
                        "card",
                        "peak " + one.name(),
                        Collections.max(one.values()),
                        one.unit(),
                        null,
                        limit,
                        "info",
                        null));
            }
        }
        return new RunResult(
                RunResult.FORMAT_VERSION,
                outcome,
                fault,
                simulated,
                new LinkedHashMap<>(run),
                cardFacts(),
                List.of(),
                sequences.results(),
                all,
                measurementsOmitted,
                series,
                List.copyOf(messages),
                messagesOmitted);
    }

    private String loggedOutcome() {
        if (lastVerdict.isEmpty()) {
            return "incomplete";
        }
        if (lastVerdict.equals("GEN_024") && !blame.anyError()) {
            return RunResult.PASSED;
        }
        if (blame.anyFailure()) {
            return sequences.results().isEmpty() ? "refused" : "aborted";
        }
        return blame.againstCard() ? "card_failed" : "refused";
    }

    private void facts(Line line, String test) {
        String text = line.text();
        String after = text.substring(text.indexOf(':') + 1).strip();
        switch (line.id()) {
            case "GEN_023", "GEN_024" -> lastVerdict = line.id();
            case "GEN_901" -> simulated = true;
            case "GEN_017", "GEN_039" ->
                Map.of("Command line", "command_line", "xbtest version", "version", "Start of xbtest", "started")
                        .forEach((label, name) -> {
                            if (text.replaceFirst("^[\\s-]*", "").startsWith(label)) {
                                run.putIfAbsent(name, after);
                            }
                        });
            case "ITF_008" ->
                USING_CARD
                        .matcher(text)
                        .results()
                        .forEach(match -> card.putAll(Map.of("name", match.group(1), "address", match.group(2))));
            case "ITF_015" ->
                Optional.ofNullable(FACTS.get(text.split(":", 2)[0].strip())).ifPresent(name -> card.put(name, after));
            case "VER_014" -> card.put("dna", after);
            case "MGT_905" -> sensorLimit(text);
            case "MEM_914" -> memoryLimit(text, test);
            case "MEM_040" -> markMemoryLimits(line, test);
            default -> {}
        }
    }

    private void sensorLimit(String text) {
        Thinned series = text.contains("temperature") ? timelines.temperature() : timelines.power();
        String name =
                Stream.of("abort", "error").filter(text::contains).findFirst().orElse("warning");
        Arrays.stream(Numbers.in(text)).forEach(value -> series.limit(new RunResult.Limit(name, value, null, null)));
    }

    private void memoryLimit(String text, String test) {
        Matcher limit = MEMORY_LIMIT.matcher(text);
        double[] numbers = Numbers.in(text);
        if (limit.matches() && numbers.length == 3) {
            memoryLimits.put(
                    Readings.limitKey(test, limit.group(1), limit.group(2)), new double[] {numbers[1], numbers[2]});
        }
    }

    /** At the head of an entry's table: the chart shows all channels together, so it gets the sum of their limits. */
    private void markMemoryLimits(Line line, String test) {
        Double start = sequences.current(test).map(RunResult.Entry::start).orElse(null);
        List<double[]> bands = memoryLimits.entrySet().stream()
                .filter(limit ->
                        limit.getKey().startsWith(test + "|") && limit.getKey().endsWith("bandwidth"))
                .map(Map.Entry::getValue)
                .toList();
        if (line.text().startsWith("Channel") && start != null && !bands.isEmpty()) {
            Thinned series = timelines.memory(test.substring(test.lastIndexOf(' ') + 1));
            series.limit(new RunResult.Limit(
                    "low", bands.stream().mapToDouble(band -> band[0]).sum(), start, line.time()));
            series.limit(new RunResult.Limit(
                    "high", bands.stream().mapToDouble(band -> band[1]).sum(), start, line.time()));
        }
    }

    /** Room is kept for failures, however many passes came before. */
    private void keep(Measurement measurement) {
        onMeasurement.accept(measurement);
        if (measurements.size() < MOST_MEASUREMENTS + (measurement.failed() ? MOST_MEASUREMENTS / 4 : 0)) {
            measurements.add(measurement);
        } else {
            measurementsOmitted++;
        }
    }

    /** The first line of each kind from each speaker is always kept, so a diagnosis sees all of them. */
    private void keep(Line line) {
        String lane = line.text().startsWith("Lane ")
                ? line.text().substring(0, Math.min(6, line.text().length()))
                : "";
        int seen = alike.merge(line.severity() + line.id() + line.headers() + lane, 1, Integer::sum);
        if (seen == 1 ? messages.size() < 2 * MOST_MESSAGES : seen <= MOST_ALIKE && messages.size() < MOST_MESSAGES) {
            boolean fits = line.text().length() <= LONGEST_TEXT;
            messages.add(
                    fits
                            ? line
                            : new Line(
                                    line.severity(),
                                    line.id(),
                                    line.headers(),
                                    line.text().substring(0, LONGEST_TEXT) + "...",
                                    line.time()));
        } else {
            messagesOmitted++;
        }
    }
}
