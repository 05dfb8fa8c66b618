package org.xbtest.report.page;

import static j2html.TagCreator.b;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.header;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.td;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.xbtest.report.fleet.FleetSummary;
import org.xbtest.report.model.Numbers;
import org.xbtest.result.Decimals;

/** The page of many runs: yield, failures by cause, what stands out, and every run. */
public final class FleetPage {
    private static final int SHOWN_OUTLIERS = 300;
    private static final int NAMED_CARDS = 8;

    private FleetPage() {}

    public static String of(FleetSummary fleet) {
        long passed = fleet.count("PASS");
        long failed = fleet.count("FAIL");
        long open = fleet.runs().size() - passed - failed;
        long simulated =
                fleet.runs().stream().filter(FleetSummary.Run::simulated).count();
        String yield = passed + failed == 0
                ? "No verdicts"
                : "Yield " + Decimals.fixed(Math.floor(1000.0 * passed / (passed + failed)) / 10, 1) + " %";
        List<FleetSummary.Outlier> outliers = fleet.outliers();
        return Shell.page(
                "xbtest fleet: " + yield,
                Optional.empty(),
                header(
                                h1(yield),
                                p(passed + " runs passed, " + failed + " failed and " + open
                                        + " gave no verdict on their card. " + fleet.cleanCards() + " of "
                                        + fleet.cards() + " cards passed all their runs."))
                        .withClass(failed > 0 ? "fail" : open > 0 ? "none" : "pass"),
                Shell.simulated(
                        simulated > 0,
                        simulated + " of these runs used a virtual card. Their figures say nothing about a real one."),
                failed + open == 0
                        ? each()
                        : section(
                                h2("Failures by cause"),
                                Shell.grid(
                                        List.of("Cause", "Runs", "Cards"),
                                        fleet.causes().stream()
                                                .map(cause -> row(
                                                        cause.getKey(),
                                                        Integer.toString(
                                                                cause.getValue().size()),
                                                        cause.getValue().stream()
                                                                        .limit(NAMED_CARDS)
                                                                        .map(FleetSummary.Run::name)
                                                                        .collect(Collectors.joining(", "))
                                                                + (cause.getValue()
                                                                                        .size()
                                                                                > NAMED_CARDS
                                                                        ? ", ..."
                                                                        : ""))))),
                section(
                        h2("Passed, but unlike their peers"),
                        outliers.isEmpty()
                                ? p("None. A figure is compared once five peers have it.")
                                : Shell.grid(
                                        List.of("Card", "Measurement", "Value", "Median of peers"),
                                        outliers.stream()
                                                .limit(SHOWN_OUTLIERS)
                                                .map(one -> row(
                                                        one.run().name(),
                                                        one.what(),
                                                        Numbers.show(one.value()),
                                                        Numbers.show(one.median())))),
                        outliers.size() > SHOWN_OUTLIERS ? p("The CSV file has the rest.") : each()),
                runs(fleet));
    }

    private static DomContent runs(FleetSummary fleet) {
        return section(
                h2("Runs"),
                Shell.search("runs"),
                Shell.grid(
                        List.of("Verdict", "Card", "Serial", "Design", "Diagnosis", "Directory"),
                        fleet.runs().stream()
                                .sorted(Comparator.comparing(FleetSummary.Run::verdict))
                                .map(run -> tr(
                                                td(b(run.verdict())),
                                                td(run.name()),
                                                td(run.serial()),
                                                td(run.design()),
                                                td(run.diagnosis()),
                                                td(run.directory()))
                                        .withClass(run.verdict().equals("FAIL") ? "row fail" : "row"))));
    }

    private static DomContent row(String... cells) {
        return tr(each(List.of(cells), cell -> td(cell)));
    }
}
