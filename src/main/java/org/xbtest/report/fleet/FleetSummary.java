package org.xbtest.report.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.xbtest.report.CsvRow;
import org.xbtest.report.model.RunResult;

/** Takes runs one at a time and keeps only what a fleet report needs, so its time grows in step with their number. */
public final class FleetSummary {
    public static final String CSV_MARK = "directory,host,card,serial";

    private static final int FEWEST_PEERS = 5;
    /** Six standard deviations, as estimated from the median distance to the median. */
    private static final double DISTANCES = 6 * 1.4826;
    /** Peers that agree exactly would make any difference stand out. */
    private static final double LEAST_SHARE = 0.05;

    private final List<Run> runs = new ArrayList<>();
    private final Map<String, List<Figure>> peers = new HashMap<>();

    /** @param causes what each failure counts under */
    public record Run(
            String directory,
            String host,
            String card,
            String serial,
            String design,
            boolean simulated,
            String verdict,
            String outcome,
            List<String> causes,
            String diagnosis) {
        public String name() {
            return (host + " " + card).strip();
        }

        String identity() {
            return serial.isEmpty() && host.isEmpty() ? directory : host + " " + card + " " + serial;
        }
    }

    public record Outlier(Run run, String what, double value, double median) {}

    private record Figure(Run run, String what, double value) {}

    public void add(String directory, RunResult result) {
        List<String> causes = result.diagnoses().stream()
                .map(RunResult.Diagnosis::finding)
                .distinct()
                .toList();
        String firstError = result.messages().stream()
                .filter(RunResult.Line::failsRun)
                .findFirst()
                .map(Object::toString)
                .orElse("");
        Run run = new Run(
                directory,
                result.runFact("host"),
                result.cardFact("address"),
                result.cardFact("serial"),
                result.cardFact("design"),
                result.simulated(),
                result.headline(),
                result.outcome(),
                causes.isEmpty()
                        ? List.of((result.outcome().replace('_', ' ') + " "
                                        + firstError.split(" ", 2)[0])
                                .strip())
                        : causes,
                causes.isEmpty()
                        ? firstError
                        : result.diagnoses().stream()
                                .limit(4)
                                .map(one -> one.part() + ": " + one.finding())
                                .collect(Collectors.joining("; ")));
        runs.add(run);
        Map<String, String> members = new HashMap<>();
        result.tests()
                .forEach(test ->
                        test.entries().forEach(entry -> members.put(test.name() + entry.number(), entry.members())));
        String kind = result.simulated()
                + result.cardFact("uuid")
                + result.tests().stream()
                        .map(RunResult.TestResult::name)
                        .sorted()
                        .toList()
                + members.hashCode();
        for (RunResult.Measurement one : result.passed() ? result.measurements() : List.<RunResult.Measurement>of()) {
            // Raw frame counts follow from the ones that are judged.
            if (!(one.verdict().equals("info") && one.test().startsWith("gt_mac"))
                    && !one.name().startsWith("matched")) {
                // The channels of a memory are each other's peers; a lane may have settings of its own.
                String part = one.test().startsWith("memory") ? "" : one.part();
                String what = (one.test() + " " + one.part() + " " + one.name()
                                + (one.entry() > 0 ? ", entry " + one.entry() : ""))
                        .intern();
                peers.computeIfAbsent(kind + one.test() + one.entry() + part + one.name(), key -> new ArrayList<>())
                        .add(new Figure(run, what, one.value()));
            }
        }
    }

    /** A result that cannot be read must not drop out of the count. */
    public void addUnreadable(String directory, String cause) {
        runs.add(new Run(
                directory, "", "", "", "", false, "NO VERDICT", "unreadable", List.of("unreadable result"), cause));
    }

    public List<Run> runs() {
        return runs;
    }

    public long count(String verdict) {
        return runs.stream().filter(run -> run.verdict().equals(verdict)).count();
    }

    public long cards() {
        return runs.stream().map(Run::identity).distinct().count();
    }

    public long cleanCards() {
        return cards()
                - runs.stream()
                        .filter(run -> !run.verdict().equals("PASS"))
                        .map(Run::identity)
                        .distinct()
                        .count();
    }

    /** The runs that did not pass by cause, commonest first. */
    public List<Map.Entry<String, List<Run>>> causes() {
        Map<String, List<Run>> causes = new TreeMap<>();
        runs.stream()
                .filter(run -> !run.verdict().equals("PASS"))
                .forEach(run -> run.causes()
                        .forEach(cause -> causes.computeIfAbsent(cause, key -> new ArrayList<>())
                                .add(run)));
        return causes.entrySet().stream()
                .sorted(Comparator.comparingInt(cause -> -cause.getValue().size()))
                .toList();
    }

    public List<Outlier> outliers() {
        List<Outlier> outliers = new ArrayList<>();
        for (List<Figure> group : peers.values()) {
            if (group.size() >= FEWEST_PEERS) {
                double median = median(group, Figure::value);
                double allowed = Math.max(
                        DISTANCES * median(group, figure -> Math.abs(figure.value() - median)),
                        LEAST_SHARE * Math.abs(median));
                group.stream()
                        .filter(figure -> Math.abs(figure.value() - median) > allowed)
                        .forEach(figure ->
                                outliers.add(new Outlier(figure.run(), figure.what(), figure.value(), median)));
            }
        }
        outliers.sort(
                Comparator.comparing((Outlier one) -> one.run().directory()).thenComparing(Outlier::what));
        return outliers;
    }

    /** A row per run. */
    public String csv() {
        Map<String, StringJoiner> standsOut = new HashMap<>();
        outliers()
                .forEach(one -> standsOut
                        .computeIfAbsent(one.run().directory(), key -> new StringJoiner("; "))
                        .add(one.what()));
        StringBuilder text =
                new StringBuilder(CSV_MARK + ",design,simulated,verdict,outcome,diagnosis,stands out in\n");
        for (Run run : runs) {
            text.append(CsvRow.of(List.of(
                            run.directory(),
                            run.host(),
                            run.card(),
                            run.serial(),
                            run.design(),
                            Boolean.toString(run.simulated()),
                            run.verdict(),
                            run.outcome(),
                            run.diagnosis(),
                            standsOut
                                    .getOrDefault(run.directory(), new StringJoiner(""))
                                    .toString())))
                    .append('\n');
        }
        return text.toString();
    }

    private static double median(List<Figure> group, ToDoubleFunction<Figure> of) {
        return group.stream().mapToDouble(of).sorted().toArray()[group.size() / 2];
    }
}
