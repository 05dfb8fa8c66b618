package org.xbtest.report.fleet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.xbtest.report.model.Numbers;
import org.xbtest.report.model.RunResult;

/** What changed between two runs. */
public final class Comparison {
    /** Counts of real traffic never repeat exactly. */
    private static final double NOTABLE_SHARE = 0.02;

    private static final String ABSENT = "absent";

    private Comparison() {}

    public record Change(String what, String before, String after) {}

    public static List<Change> of(RunResult before, RunResult after) {
        List<Change> changes = new ArrayList<>();
        Map<String, String> old = facts(before);
        Map<String, String> now = facts(after);
        for (String what : union(old, now)) {
            if (!Objects.equals(old.get(what), now.get(what))) {
                changes.add(new Change(what, old.getOrDefault(what, ABSENT), now.getOrDefault(what, ABSENT)));
            }
        }
        Map<String, RunResult.Measurement> measuredBefore = measurements(before);
        measurements(after).forEach((what, one) -> {
            RunResult.Measurement earlier = measuredBefore.get(what);
            if (earlier == null ? one.failed() : differs(earlier, one)) {
                changes.add(new Change(what, earlier == null ? ABSENT : show(earlier), show(one)));
            }
        });
        return changes;
    }

    private static boolean differs(RunResult.Measurement before, RunResult.Measurement after) {
        return before.failed() != after.failed()
                || Math.abs(after.value() - before.value()) > NOTABLE_SHARE * Math.abs(before.value());
    }

    private static Map<String, String> facts(RunResult result) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("verdict", result.headline() + " (" + result.outcome() + ")");
        facts.put("simulated", Boolean.toString(result.simulated()));
        facts.put("xbtest version", result.runFact("version"));
        result.card().forEach((name, value) -> facts.put("card " + name, value));
        result.diagnoses()
                .forEach(one -> facts.merge(
                        "diagnosis of " + one.part(), one.finding(), (first, second) -> first + "; " + second));
        for (RunResult.TestResult test : result.tests()) {
            facts.put(test.name(), test.verdict());
            test.entries()
                    .forEach(entry -> facts.put(
                            test.name() + " entry " + entry.number(), entry.verdict() + " {" + entry.members() + "}"));
        }
        return facts;
    }

    private static Map<String, RunResult.Measurement> measurements(RunResult result) {
        Map<String, RunResult.Measurement> byName = new LinkedHashMap<>();
        result.measurements()
                .forEach(one ->
                        byName.put(one.test() + " entry " + one.entry() + " " + one.part() + " " + one.name(), one));
        return byName;
    }

    private static Set<String> union(Map<String, String> first, Map<String, String> second) {
        Set<String> keys = new LinkedHashSet<>(second.keySet());
        keys.addAll(first.keySet());
        return keys;
    }

    private static String show(RunResult.Measurement one) {
        return Numbers.show(one.value()) + " " + one.unit() + (one.failed() ? " (fail)" : "");
    }
}
