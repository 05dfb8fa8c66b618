package org.xbtest.report.export;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.xbtest.report.diagnosis.Diagnoser;
import org.xbtest.report.model.Collector;
import org.xbtest.report.model.RunResult;

/** A case per entry, and one for the run as a whole, so that no way of failing leaves the file green. */
public final class JunitXml {
    private static final int SHOWN_ERRORS = 10;
    /** An abort can leave 100,000 entries that did not pass, and each would repeat the same errors. */
    private static final int EXPLAINED_ENTRIES = 100;

    private JunitXml() {}

    /** @param kind {@code failure} for the card, {@code error} for anything else, {@code skipped}, or empty for a pass */
    private record Case(String group, String name, String kind, String detail) {}

    public static String of(RunResult result) {
        List<Case> cases = new ArrayList<>();
        String diagnosis = result.diagnoses().stream()
                .flatMap(one -> Diagnoser.lines(one).stream())
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        cases.add(new Case(
                "run",
                "verdict",
                result.passed() ? "" : result.fault().equals(RunResult.CARD) ? "failure" : "error",
                diagnosis + errors(result, line -> true)));
        for (RunResult.TestResult test : result.tests()) {
            String errors = errors(result, line -> Collector.testOf(line).equals(test.name()));
            if (test.entries().isEmpty()) {
                cases.add(new Case(test.name(), test.name(), kind(test.verdict()), errors));
            }
            int explained = 0;
            for (RunResult.Entry entry : test.entries()) {
                String kind = kind(entry.verdict());
                boolean explain = (kind.equals("failure") || kind.equals("error")) && explained++ < EXPLAINED_ENTRIES;
                cases.add(new Case(test.name(), entry.number() + ": " + entry.members(), kind, explain ? errors : ""));
            }
        }
        StringWriter text = new StringWriter();
        try {
            write(result, cases, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text));
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + text + "\n";
    }

    private static void write(RunResult result, List<Case> cases, XMLStreamWriter out) throws XMLStreamException {
        out.writeStartElement("testsuites");
        out.writeStartElement("testsuite");
        out.writeAttribute(
                "name", legal("xbtest " + result.cardFact("address") + (result.simulated() ? " (SIMULATED)" : "")));
        out.writeAttribute("hostname", legal(result.runFact("host")));
        out.writeAttribute("tests", Integer.toString(cases.size()));
        for (String kind : List.of("failure", "error", "skipped")) {
            out.writeAttribute(
                    kind.equals("skipped") ? kind : kind + "s",
                    Long.toString(cases.stream()
                            .filter(one -> one.kind().equals(kind))
                            .count()));
        }
        for (Case one : cases) {
            out.writeCharacters("\n");
            out.writeStartElement("testcase");
            out.writeAttribute("classname", legal(one.group()));
            out.writeAttribute("name", legal(one.name()));
            if (!one.kind().isEmpty()) {
                out.writeStartElement(one.kind());
                if (!one.kind().equals("skipped")) {
                    out.writeAttribute(
                            "message", legal(one.detail().lines().findFirst().orElse(result.outcome())));
                    out.writeCharacters(legal(one.detail()));
                }
                out.writeEndElement();
            }
            out.writeEndElement();
        }
        out.writeEndDocument();
        out.close();
    }

    private static String kind(String verdict) {
        return switch (verdict) {
            case "PASSED" -> "";
            case "FAILED" -> "failure";
            case "DISABLED", "NOT_TESTED" -> "skipped";
            default -> "error";
        };
    }

    private static String errors(RunResult result, Predicate<RunResult.Line> own) {
        return result.messages().stream()
                .filter(RunResult.Line::failsRun)
                .filter(own)
                .limit(SHOWN_ERRORS)
                .map(Object::toString)
                .collect(Collectors.joining("\n"));
    }

    /** XML has no way to write some characters, not even escaped. */
    private static String legal(String text) {
        return text.replaceAll("[^\\t\\n\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "?");
    }
}
