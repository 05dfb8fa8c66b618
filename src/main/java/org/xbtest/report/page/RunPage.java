package org.xbtest.report.page;

import static j2html.TagCreator.article;
import static j2html.TagCreator.b;
import static j2html.TagCreator.dd;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.header;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.xbtest.message.Catalogue;
import org.xbtest.report.model.RunResult;

/** The page of one run: verdict and diagnosis first, then the parts, the charts, the entries and the messages. */
public final class RunPage {
    private static final int SHOWN_ENTRIES = 200;
    private static final int MOST_STEP_MARKS = 60;

    private RunPage() {}

    public static String of(RunResult result) {
        String card = (result.cardFact("name") + " " + result.cardFact("address")).strip();
        return Shell.page(
                "xbtest " + result.headline() + ": " + card,
                result.series().isEmpty()
                        ? Optional.empty()
                        : Optional.of(Map.of("series", result.series(), "steps", steps(result))),
                header(h1(result.headline()), p(b(card), text(" " + sentence(result))))
                        .withClass(result.passed() ? "pass" : result.fault().equals(RunResult.CARD) ? "fail" : "none"),
                Shell.simulated(
                        result.simulated(), "this run used a virtual card. Its figures say nothing about a real one."),
                result.diagnoses().isEmpty()
                        ? firstError(result)
                        : section(h2("Diagnosis"), each(result.diagnoses(), RunPage::diagnosis)),
                PartViews.lanes(result),
                PartViews.channels(result),
                result.series().isEmpty()
                        ? each()
                        : section(
                                h2("Over time"),
                                p("Dashed lines are limits; dotted ones mark where an entry begins."),
                                div().withId("charts")),
                section(h2("Test cases"), each(result.tests(), RunPage::test)),
                section(h2("Card and run"), dl(facts(result.card()), facts(result.run()))),
                messages(result));
    }

    private static String sentence(RunResult result) {
        String how = switch (result.outcome()) {
            case RunResult.PASSED -> "passed every check of this run.";
            case "card_failed" -> "failed a check.";
            case "refused" -> "was not tested: the input or the set-up was refused.";
            case "busy" -> "was not tested: another run had it.";
            case "aborted" -> "did not finish: the run was aborted.";
            default -> "did not finish: the log ends without a verdict.";
        };
        return result.fault().equals("not_card") ? how + " That says nothing about the card." : how;
    }

    private static DomContent firstError(RunResult result) {
        return each(result.messages().stream()
                .filter(RunResult.Line::failsRun)
                .limit(1)
                .map(line -> section(h2("First error"), article(h3(line.toString()), help(line.id())))));
    }

    private static DomContent diagnosis(RunResult.Diagnosis one) {
        return article(
                h3(one.part() + ": " + one.finding()),
                p(
                        b(one.candidates().size() == 1 ? "Cause: " : "The evidence fits any of: "),
                        text(String.join("; ", one.candidates()) + ".")),
                p(b("Try: "), text(one.nextStep())),
                ul(each(one.evidence(), evidence -> li(evidence))));
    }

    private static DomContent test(RunResult.TestResult test) {
        List<RunResult.Entry> shown = test.entries().stream()
                .sorted(Comparator.comparing(entry -> !entry.verdict().equals("FAILED")))
                .limit(SHOWN_ENTRIES)
                .sorted(Comparator.comparingInt(RunResult.Entry::number))
                .toList();
        return details(
                        summary(b(test.verdict()), text(" " + test.name())),
                        shown.isEmpty()
                                ? each()
                                : Shell.grid(
                                        List.of("Entry", "Members", "Verdict"),
                                        shown.stream()
                                                .map(entry -> tr(
                                                        td(Integer.toString(entry.number())),
                                                        td(entry.members()),
                                                        td(entry.verdict()
                                                                + entry.parts().entrySet().stream()
                                                                        .filter(part -> part.getValue()
                                                                                .equals("FAILED"))
                                                                        .map(part -> " " + part.getKey())
                                                                        .collect(Collectors.joining()))))),
                        shown.size() < test.entries().size() ? p("The other entries are in result.json.") : each())
                .withCondOpen(test.verdict().equals("FAILED"));
    }

    private static DomContent facts(Map<String, String> facts) {
        return each(new TreeMap<>(facts)
                .entrySet().stream()
                        .filter(fact -> !fact.getValue().isEmpty())
                        .map(fact -> each(dt(fact.getKey().replace('_', ' ')), dd(fact.getValue()))));
    }

    /** Grouped by ID, gravest first, so that each explanation is on the page once. */
    private static DomContent messages(RunResult result) {
        List<String> order = List.of("FAILURE", "ERROR", "CRIT WARN", "WARNING", "PASS", "INFO", "STATUS");
        Map<String, List<RunResult.Line>> groups = result.messages().stream()
                .sorted(Comparator.comparingInt(line -> order.indexOf(line.severity())))
                .collect(Collectors.groupingBy(
                        line -> line.severity() + " " + line.id(), LinkedHashMap::new, Collectors.toList()));
        return section(
                h2("Messages"),
                Shell.search("messages"),
                each(groups.entrySet().stream().map(group -> {
                    RunResult.Line first = group.getValue().get(0);
                    boolean trouble = order.indexOf(first.severity()) < order.indexOf("PASS");
                    return details(
                                    summary(
                                            b(group.getKey()),
                                            text(" (" + group.getValue().size() + ") "
                                                    + first.text().strip())),
                                    help(first.id()),
                                    ul(each(
                                            group.getValue(),
                                            line -> li((line.time() == null ? "" : Math.round(line.time()) + " s ")
                                                    + String.join(" ", line.headers()) + ": " + line.text()))))
                            .withClass(trouble ? "row" : "row quiet");
                })),
                result.messagesOmitted() > 0
                        ? p(result.messagesOmitted() + " more lines like these are in xbtest.log.")
                        : each());
    }

    private static DomContent help(String id) {
        return each(Catalogue.find(id).stream()
                .map(message -> each(
                        p(message.details()),
                        message.resolution().isEmpty() ? each() : p(b("Try: "), text(message.resolution())))));
    }

    /** When each entry began, by test case. A chart marks those of its own test case, or else the power test's. */
    private static Map<String, List<Double>> steps(RunResult result) {
        Map<String, List<Double>> steps = new LinkedHashMap<>();
        for (RunResult.TestResult test : result.tests()) {
            List<Double> starts = test.entries().stream()
                    .map(RunResult.Entry::start)
                    .filter(Objects::nonNull)
                    .toList();
            if (!starts.isEmpty() && starts.size() <= MOST_STEP_MARKS) {
                steps.put(test.name(), starts);
            }
        }
        return steps;
    }
}
