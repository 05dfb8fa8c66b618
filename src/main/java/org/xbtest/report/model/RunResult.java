package org.xbtest.report.model;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a report says of one run. {@code schemas/result.json} describes it.
 *
 * @param outcome {@code passed}, {@code card_failed}, {@code refused}, {@code busy}, {@code aborted}, or
 *     {@code incomplete} for a run that left no verdict
 * @param fault {@code none}, {@code card}, or {@code not_card} where the run says nothing against the card
 */
public record RunResult(
        int formatVersion,
        String outcome,
        String fault,
        boolean simulated,
        Map<String, String> run,
        Map<String, String> card,
        List<Diagnosis> diagnoses,
        List<TestResult> tests,
        List<Measurement> measurements,
        long measurementsOmitted,
        List<Series> series,
        List<Line> messages,
        long messagesOmitted) {
    public static final int FORMAT_VERSION = 1;
    public static final String PASSED = "passed";
    public static final String CARD = "card";

    public RunResult {
        if (formatVersion != FORMAT_VERSION) {
            throw new IllegalArgumentException(
                    "it has format version " + formatVersion + ", which this release does not know");
        }
        present(outcome, fault, run, card, diagnoses, tests, measurements, series, messages);
    }

    /** @param candidates the causes that the evidence cannot tell apart, likeliest first */
    public record Diagnosis(
            String code, String part, String finding, List<String> candidates, List<String> evidence, String nextStep) {
        public Diagnosis {
            present(code, part, finding, candidates, evidence, nextStep);
        }
    }

    /** @param verdict as in the summary */
    public record TestResult(String name, String verdict, List<Entry> entries) {
        public TestResult {
            present(name, verdict, entries);
        }
    }

    /** @param start seconds into the run, if known */
    public record Entry(
            int number,
            String members,
            String verdict,
            Map<String, String> parts,
            @Nullable Double start) {
        public Entry {
            present(members, verdict, parts);
        }
    }

    /** @param verdict {@code pass}, {@code warn} or {@code fail}; {@code info} if it is not judged */
    public record Measurement(
            String test,
            int entry,
            String part,
            String name,
            double value,
            String unit,
            @Nullable Double low,
            @Nullable Double high,
            String verdict,
            @Nullable Double time) {
        public Measurement {
            present(test, part, name, unit, verdict);
        }

        public boolean failed() {
            return verdict.equals("fail");
        }
    }

    /** A quantity over time, thinned so that every peak and dip is kept. */
    public record Series(String name, String unit, List<Double> times, List<Double> values, List<Limit> limits) {
        public Series {
            present(name, unit, times, values, limits);
            if (times.size() != values.size()) {
                throw new IllegalArgumentException("a series has not as many times as values");
            }
        }

        /** The highest value in a span of time. */
        public OptionalDouble peak(double from, double to) {
            return IntStream.range(0, times.size())
                    .filter(i -> times.get(i) >= from && times.get(i) <= to)
                    .mapToDouble(values::get)
                    .max();
        }
    }

    /** @param from absent with {@code to} for a limit that holds all the time */
    public record Limit(
            String name,
            double value,
            @Nullable Double from,
            @Nullable Double to) {}

    /** A line of the log. */
    public record Line(
            String severity,
            String id,
            List<String> headers,
            String text,
            @Nullable Double time) {
        public Line {
            present(severity, id, headers, text);
        }

        public boolean failsRun() {
            return severity.equals("ERROR") || severity.equals("FAILURE");
        }

        @Override
        public String toString() {
            return id + " " + String.join(" ", headers) + ": " + text.strip();
        }
    }

    public boolean passed() {
        return outcome.equals(PASSED);
    }

    /** The headline: {@code PASS}, {@code FAIL}, or {@code NO VERDICT} where nothing speaks against the card. */
    public String headline() {
        return passed() ? "PASS" : fault.equals(CARD) ? "FAIL" : "NO VERDICT";
    }

    public String cardFact(String name) {
        return card.getOrDefault(name, "");
    }

    public String runFact(String name) {
        return run.getOrDefault(name, "");
    }

    public RunResult with(List<Diagnosis> found) {
        return new RunResult(
                formatVersion,
                outcome,
                fault,
                simulated,
                run,
                card,
                found,
                tests,
                measurements,
                measurementsOmitted,
                series,
                messages,
                messagesOmitted);
    }

    /** A file from elsewhere may lack anything. */
    private static void present(@Nullable Object... members) {
        for (Object member : members) {
            Collection<?> inside =
                    member instanceof Map<?, ?> map ? map.values() : member instanceof List<?> list ? list : List.of();
            if (member == null || inside.stream().anyMatch(Objects::isNull)) {
                throw new IllegalArgumentException("a member is missing");
            }
        }
    }
}
