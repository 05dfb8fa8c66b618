package org.xbtest.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.xbtest.json.JsonRecords;
import org.xbtest.report.diagnosis.Diagnoser;
import org.xbtest.report.export.JunitXml;
import org.xbtest.report.export.OcpStream;
import org.xbtest.report.model.Collector;
import org.xbtest.report.model.ResultReader;
import org.xbtest.report.model.RunResult;
import org.xbtest.report.page.RunPage;
import org.xbtest.result.Event;
import org.xbtest.result.Listener;
import org.xbtest.result.Outcome;

/** Follows one run, and leaves {@code ocp.jsonl}, {@code junit.xml}, {@code report.html} and {@code result.json}. */
public final class RunReports implements Listener {
    private final Collector collector = new Collector(this::measured);
    private final Map<String, String> facts = new LinkedHashMap<>();
    private @Nullable Path directory;
    private @Nullable LineFile ocpFile;
    private @Nullable OcpStream ocp;

    /** @param card as the user named it, which stands until the card has been opened */
    public RunReports(String card, String commandLine) {
        collector.cardFact("address", card);
        facts.put("id", UUID.randomUUID().toString());
        facts.put("host", hostName());
        facts.put("started", Instant.now().toString());
        facts.put("command_line", commandLine);
        facts.forEach(collector::runFact);
    }

    /** Without a directory, the run is still followed for its diagnosis. */
    public void open(Path resultDirectory, boolean simulated) {
        Path path = resultDirectory.resolve("ocp.jsonl");
        directory = resultDirectory;
        try {
            LineFile file = new LineFile(path);
            ocpFile = file;
            ocp = new OcpStream(file::append, facts, collector::cardFacts, simulated);
        } catch (IOException e) {
            throw new UncheckedIOException(path.toString(), e);
        }
    }

    @Override
    public void on(long nanos, Event event) {
        collector.on(nanos, event);
        if (ocp != null && event instanceof Event.Logged line) {
            ocp.line(Collector.lineOf(nanos, line));
        }
    }

    public boolean blamesOnlySetUp() {
        return collector.blamesOnlySetUp();
    }

    public List<String> diagnosis() {
        return Diagnoser.of(collector.result(Optional.empty())).stream()
                .flatMap(one -> Diagnoser.lines(one).stream())
                .toList();
    }

    /**
     * The JSON comes last. If any file cannot be written the run does not pass, and the JSON must not say that it did.
     *
     * @param outcome is asked again after each failure
     */
    public void write(Supplier<Outcome> outcome, Consumer<UncheckedIOException> failed) {
        Path folder = directory;
        if (folder == null) {
            return;
        }
        collector.runFact("ended", Instant.now().toString());
        RunResult result = diagnosed(outcome.get());
        OcpStream stream = ocp;
        ocp = null;
        for (String name : List.of("report.html", "junit.xml", "ocp.jsonl", ResultReader.RESULT)) {
            try {
                switch (name) {
                    case "report.html" -> AtomicFile.write(folder.resolve(name), RunPage.of(result));
                    case "junit.xml" -> AtomicFile.write(folder.resolve(name), JunitXml.of(result));
                    case "ocp.jsonl" -> endStream(stream, result);
                    default -> AtomicFile.write(folder.resolve(name), JsonRecords.write(result) + "\n");
                }
            } catch (IOException | UncheckedIOException e) {
                failed.accept(
                        e instanceof IOException cause
                                ? new UncheckedIOException(folder.resolve(name).toString(), cause)
                                : (UncheckedIOException) e);
                result = diagnosed(outcome.get());
            }
        }
    }

    private void endStream(@Nullable OcpStream stream, RunResult result) throws IOException {
        try (LineFile file = ocpFile) {
            if (stream != null) {
                stream.end(result);
            }
        }
    }

    private RunResult diagnosed(Outcome outcome) {
        RunResult result = collector.result(Optional.of(outcome));
        return result.with(Diagnoser.of(result));
    }

    private void measured(RunResult.Measurement measurement) {
        if (ocp != null) {
            ocp.measurement(measurement);
        }
    }

    /** Not through InetAddress, which may wait for a name server. */
    private static String hostName() {
        try (BufferedReader reader = Files.newBufferedReader(Path.of("/proc/sys/kernel/hostname"))) {
            return Objects.requireNonNullElse(reader.readLine(), "");
        } catch (IOException e) {
            return "";
        }
    }
}
