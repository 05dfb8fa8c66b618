package org.xbtest.report.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.xbtest.report.model.RunResult;

/** Finds errors that began after the card got hotter or drew more, in a test case that had been clean before. */
final class LoadRule {
    private static final Map<String, Double> NOTABLE_RISE = Map.of("power", 25.0, "temperature", 10.0);
    /** PRBS lanes are judged every second, so the time shortly before their first error is known to be clean. */
    private static final double LOOK_BACK_SECONDS = 10;

    private LoadRule() {}

    static void apply(RunResult result, RunResult.TestResult test, List<RunResult.Diagnosis> found) {
        Optional<RunResult.Measurement> first = result.measurements().stream()
                .filter(one -> one.test().equals(test.name()) && one.failed() && one.time() != null)
                .findFirst();
        if (first.isEmpty()) {
            return;
        }
        RunResult.Measurement failure = first.get();
        double failedAt = Objects.requireNonNull(failure.time());
        OptionalDouble cleanAt = failure.name().equals("BER")
                ? justBefore(test, failure, failedAt)
                : lastPass(result, failure, failedAt);
        List<String> evidence = new ArrayList<>();
        for (RunResult.Series series : cleanAt.isPresent() ? result.series() : List.<RunResult.Series>of()) {
            OptionalDouble before = series.peak(0, cleanAt.orElseThrow());
            OptionalDouble after = series.peak(cleanAt.orElseThrow(), failedAt);
            if (before.isPresent()
                    && after.orElse(0) - before.getAsDouble()
                            >= NOTABLE_RISE.getOrDefault(series.name(), Double.POSITIVE_INFINITY)) {
                evidence.add(
                        "Clean until " + Math.round(cleanAt.orElseThrow()) + " s, at a " + series.name() + " of up to "
                                + Math.round(before.getAsDouble()) + " " + series.unit() + "; failed at "
                                + Math.round(failedAt) + " s, after "
                                + Math.round(after.orElseThrow()) + " " + series.unit());
            }
        }
        if (!evidence.isEmpty()) {
            found.add(Cause.LOAD_RELATED.on(test.name() + " " + failure.part(), evidence));
        }
    }

    private static OptionalDouble lastPass(RunResult result, RunResult.Measurement failure, double failedAt) {
        return result.measurements().stream()
                .filter(one -> one.test().equals(failure.test())
                        && one.part().equals(failure.part())
                        && one.name().equals(failure.name()))
                .filter(one -> one.verdict().equals("pass"))
                .mapToDouble(one -> Objects.requireNonNullElse(one.time(), failedAt))
                .filter(time -> time < failedAt)
                .max();
    }

    private static OptionalDouble justBefore(
            RunResult.TestResult test, RunResult.Measurement failure, double failedAt) {
        return test.entries().stream()
                .filter(entry ->
                        entry.number() == failure.entry() && entry.members().contains("\"run\""))
                .filter(entry -> Objects.requireNonNullElse(entry.start(), failedAt) < failedAt - LOOK_BACK_SECONDS)
                .mapToDouble(entry -> failedAt - LOOK_BACK_SECONDS)
                .findFirst();
    }
}
