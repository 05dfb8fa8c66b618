package org.xbtest.report.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.xbtest.report.model.RunResult.Entry;
import org.xbtest.report.model.RunResult.Line;

/** Follows the entries of every test case through the log. A run cut short has no summary, so that only refines them. */
final class Sequences {
    private static final Pattern TEST_HEADER = Pattern.compile("VERIFY|MMIO|DMA|POWER|MEMORY|GT[A-Z]*_[A-Z]+\\[\\d+]?");
    private static final Pattern START = Pattern.compile("Start Test (\\d{1,9}): \\{?(.*?)}?");
    private static final Pattern SUMMARY = Pattern.compile("\\s*\\* Test (\\d{1,9}): (.*) ; Result: (.*)");

    private final Map<String, List<Entry>> entries = new LinkedHashMap<>();
    private final Map<String, String> verdicts = new HashMap<>();
    private final List<Entry> summarised = new ArrayList<>();

    /** The name that the summary gives the test case which says this line; empty for any other speaker. */
    static String testOf(Line line) {
        String header = line.headers().isEmpty() ? "" : line.headers().get(0);
        if (!TEST_HEADER.matcher(header).matches()) {
            return "";
        }
        return header.equals("MEMORY")
                ? "memory "
                        + String.join(
                                " ", line.headers().subList(1, line.headers().size()))
                : header.toLowerCase(Locale.ROOT).replace('[', ' ').replace("]", "");
    }

    Optional<Entry> current(String test) {
        List<Entry> own = entries.getOrDefault(test, List.of());
        return own.isEmpty() ? Optional.empty() : Optional.of(own.get(own.size() - 1));
    }

    void add(Line line, String test) {
        switch (line.id()) {
            case "CMN_004", "CMN_008" -> of(test);
            case "CMN_032" -> {
                Matcher start = START.matcher(line.text());
                if (start.matches()) {
                    of(test).add(new Entry(
                            Integer.parseInt(start.group(1)),
                            start.group(2).intern(),
                            "ABORTED",
                            Map.of(),
                            line.time()));
                }
            }
            case "CMN_033" ->
                current(test)
                        .ifPresent(entry -> of(test).set(
                                        of(test).size() - 1,
                                        new Entry(
                                                entry.number(),
                                                entry.members(),
                                                line.failsRun() ? "FAILED" : "PASSED",
                                                Map.of(),
                                                entry.start())));
            case "CMN_009", "CMN_010", "CMN_011" -> verdicts.put(test, verdict(line));
            case "GEN_018" -> summaryLine(line.text());
            case "GEN_020", "GEN_021", "GEN_022" ->
                closeBlock(line.text().replaceFirst(" test \\w+$", ""), verdict(line));
            default -> {}
        }
    }

    List<RunResult.TestResult> results() {
        return entries.entrySet().stream()
                .filter(test -> !test.getKey().isEmpty())
                .map(test -> new RunResult.TestResult(
                        test.getKey(), verdicts.getOrDefault(test.getKey(), "ABORTED"), List.copyOf(test.getValue())))
                .toList();
    }

    private void summaryLine(String text) {
        Matcher line = SUMMARY.matcher(text);
        if (!line.matches()) {
            return;
        }
        Map<String, String> parts = new LinkedHashMap<>();
        Set<String> words = new HashSet<>();
        for (String result : line.group(3).strip().split(" / ")) {
            int space = result.lastIndexOf(' ');
            words.add(result.substring(space + 1));
            if (space > 0) {
                parts.put(
                        result.substring(0, space).intern(),
                        result.substring(space + 1).intern());
            }
        }
        String verdict = Stream.of("FAILED", "ABORTED", "NOT_TESTED", "PASSED")
                .filter(words::contains)
                .findFirst()
                .orElse("DISABLED");
        Map<String, String> before = summarised.isEmpty()
                ? Map.of()
                : summarised.get(summarised.size() - 1).parts();
        summarised.add(new Entry(
                Integer.parseInt(line.group(1)),
                line.group(2).intern(),
                verdict,
                parts.equals(before) ? before : parts,
                null));
    }

    private void closeBlock(String name, String verdict) {
        // A single-channel memory with one bank has its tag in the summary, but not in its log header.
        String shorter = name.substring(0, Math.max(0, name.lastIndexOf(' ')));
        String test = !entries.containsKey(name) && name.startsWith("memory") && entries.containsKey(shorter)
                ? shorter
                : name;
        List<Entry> own = of(test);
        for (int i = 0; i < summarised.size(); i++) {
            Entry summary = summarised.get(i);
            if (i >= own.size()) {
                own.add(summary);
            } else {
                // AMD's summary can show every lane as passed in an entry that failed.
                Entry seen = own.get(i);
                String worse = summary.verdict().equals("PASSED") ? seen.verdict() : summary.verdict();
                own.set(i, new Entry(seen.number(), seen.members(), worse, summary.parts(), seen.start()));
            }
        }
        summarised.clear();
        verdicts.put(test, verdict);
    }

    private List<Entry> of(String test) {
        return entries.computeIfAbsent(test, key -> new ArrayList<>());
    }

    private static String verdict(Line line) {
        return line.severity().equals("PASS") ? "PASSED" : line.severity().equals("ERROR") ? "FAILED" : "ABORTED";
    }
}
