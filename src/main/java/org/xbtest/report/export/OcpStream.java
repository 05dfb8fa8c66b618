package org.xbtest.report.export;

import static org.xbtest.json.JsonText.object;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.xbtest.json.JsonText;
import org.xbtest.report.diagnosis.Diagnoser;
import org.xbtest.report.model.Collector;
import org.xbtest.report.model.RunResult;
import org.xbtest.result.Release;

/** OCP Test and Validation output 2.0, an artifact per line, written as the run goes. A test case is a step. */
public final class OcpStream {
    private static final String CARD = "card";

    private final Consumer<String> out;
    private final Map<String, String> run;
    private final Supplier<Map<String, String>> card;
    private final Set<String> openSteps = new LinkedHashSet<>();
    private final List<RunResult.Line> early = new ArrayList<>();
    private long sequence;
    private boolean started;
    private final boolean simulated;

    /** @param out takes whole lines */
    public OcpStream(
            Consumer<String> out, Map<String, String> run, Supplier<Map<String, String>> card, boolean simulated) {
        this.out = out;
        this.run = run;
        this.card = card;
        this.simulated = simulated;
    }

    public void line(RunResult.Line line) {
        String test = Collector.testOf(line);
        boolean trouble = line.failsRun() || line.severity().contains("WARN");
        if (line.id().equals("CMN_008")) {
            start();
            if (!test.isEmpty() && openSteps.add(test)) {
                step(test, "testStepStart", object("name", test));
            }
        } else if (!started) {
            // The run starts once the card's identity has been logged.
            if (trouble) {
                early.add(line);
            }
        } else if (line.id().matches("CMN_0(09|10|11)") && openSteps.remove(test)) {
            step(test, "testStepEnd", object("status", line.id().equals("CMN_009") ? "ERROR" : "COMPLETE"));
        } else if (trouble || line.id().equals("CMN_032") || line.id().equals("CMN_033")) {
            Object log = object("severity", severity(line), "message", line);
            if (openSteps.contains(test)) {
                step(test, "log", log);
            } else {
                emit("testRunArtifact", object("log", log));
            }
        }
    }

    public void measurement(RunResult.Measurement one) {
        if (!openSteps.contains(one.test())) {
            return;
        }
        List<Object> validators = new ArrayList<>();
        if (one.low() != null) {
            validators.add(object("type", "GREATER_THAN_OR_EQUAL", "value", one.low()));
        }
        if (one.high() != null) {
            validators.add(object("type", "LESS_THAN_OR_EQUAL", "value", one.high()));
        }
        step(
                one.test(),
                "measurement",
                object(
                        "name",
                        one.part() + " " + one.name(),
                        "value",
                        one.value(),
                        "unit",
                        one.unit(),
                        "validators",
                        validators,
                        "hardwareInfoId",
                        CARD,
                        "metadata",
                        object("entry", one.entry(), "verdict", one.verdict())));
    }

    public void end(RunResult result) {
        start();
        openSteps.forEach(test -> step(test, "testStepEnd", object("status", "ERROR")));
        openSteps.clear();
        boolean failed = result.fault().equals(RunResult.CARD);
        if (!result.diagnoses().isEmpty()) {
            step("diagnosis", "testStepStart", object("name", "diagnosis"));
            for (RunResult.Diagnosis one : result.diagnoses()) {
                step(
                        "diagnosis",
                        "diagnosis",
                        object(
                                "verdict",
                                one.code(),
                                "type",
                                failed ? "FAIL" : "UNKNOWN",
                                "message",
                                String.join("\n", Diagnoser.lines(one)),
                                "hardwareInfoId",
                                CARD));
            }
            step("diagnosis", "testStepEnd", object("status", "COMPLETE"));
        }
        boolean complete = result.passed() || failed;
        if (!complete) {
            String why = result.messages().stream()
                    .filter(RunResult.Line::failsRun)
                    .findFirst()
                    .map(Object::toString)
                    .orElse("");
            emit("testRunArtifact", object("error", object("symptom", result.outcome(), "message", why)));
        }
        emit(
                "testRunArtifact",
                object(
                        "testRunEnd",
                        object(
                                "status",
                                complete ? "COMPLETE" : "ERROR",
                                "result",
                                result.passed() ? "PASS" : failed ? "FAIL" : "NOT_APPLICABLE")));
    }

    private static String severity(RunResult.Line line) {
        return switch (line.severity()) {
            case "FAILURE" -> "FATAL";
            case "ERROR" -> "ERROR";
            case "WARNING", "CRIT WARN" -> "WARNING";
            default -> "INFO";
        };
    }

    private void start() {
        if (started) {
            return;
        }
        started = true;
        Map<String, String> facts = card.get();
        emit("schemaVersion", object("major", 2, "minor", 0));
        Object hardware = object(
                "hardwareInfoId",
                CARD,
                "name",
                facts.getOrDefault("name", CARD),
                "location",
                facts.getOrDefault("address", ""),
                "serialNumber",
                Optional.ofNullable(facts.get("serial")));
        String host = run.getOrDefault("host", "");
        emit(
                "testRunArtifact",
                object(
                        "testRunStart",
                        object(
                                "name",
                                "xbtest",
                                "version",
                                Release.current().version(),
                                "commandLine",
                                run.getOrDefault("command_line", ""),
                                "parameters",
                                object("run_id", run.getOrDefault("id", ""), "simulated", simulated),
                                "dutInfo",
                                object("dutInfoId", host, "name", host, "hardwareInfos", List.of(hardware)))));
        early.forEach(this::line);
        early.clear();
    }

    private void step(String test, String kind, Object content) {
        emit("testStepArtifact", object("testStepId", test, kind, content));
    }

    private void emit(String kind, Object content) {
        out.accept(JsonText.compact(object("sequenceNumber", sequence++, "timestamp", Instant.now(), kind, content))
                + "\n");
    }
}
