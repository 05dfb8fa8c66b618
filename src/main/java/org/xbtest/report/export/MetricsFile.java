package org.xbtest.report.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.message.Severity;
import org.xbtest.report.AtomicFile;
import org.xbtest.report.LogLine;
import org.xbtest.report.OwnFile;
import org.xbtest.report.ReportMessages;
import org.xbtest.report.model.Numbers;
import org.xbtest.result.Event;
import org.xbtest.result.IoCause;
import org.xbtest.result.Listener;

/** {@code --metrics}: one Prometheus text file for all cards of a command, replaced atomically once a second. */
public final class MetricsFile {
    private static final String HEAD = "# HELP xbtest_";
    private static final long INTERVAL = TimeUnit.SECONDS.toNanos(1);

    /** All are gauges: a new test on a card starts them afresh. */
    private enum Metric {
        RUNNING("1 while a test runs on the card."),
        PASSED(
                "1 if every test of this command on the card has passed; absent until all have ended or one has not passed."),
        SIMULATED("1 if the card is virtual."),
        POWER_WATTS("The card's power; absent without a valid reading."),
        TEMPERATURE_CELSIUS("The card's temperature; absent without a valid reading."),
        ERRORS("ERROR and FAILURE lines of the latest test."),
        WARNINGS("WARNING and CRIT WARN lines of the latest test."),
        ENTRIES_PLANNED("Sequence entries of the latest test."),
        ENTRIES_ENDED("Those of them that have ended."),
        UPDATED_TIMESTAMP_SECONDS("When the card was last heard from.");

        private final String help;

        Metric(String help) {
            this.help = help;
        }
    }

    private final Path path;
    private final Map<String, Map<Metric, Double>> cards = new TreeMap<>();
    private final Map<String, Integer> passesDue = new HashMap<>();
    private long writtenAt;

    public MetricsFile(Path path) {
        this.path = path;
        OwnFile.requireReplaceable(path, HEAD);
        try {
            write();
        } catch (UncheckedIOException e) {
            throw new Refusal(ReportMessages.CANNOT_WRITE
                    .with(path)
                    .advise(IoCause.of(Objects.requireNonNull(e.getCause())) + "."));
        }
    }

    /** A card has not passed until that many tests have. */
    public synchronized void expect(String card, int tests) {
        passesDue.put(card, tests);
    }

    /** For one test, which begins now. */
    public synchronized Listener follow(String card) {
        Map<Metric, Double> own = cards.computeIfAbsent(card, name -> new EnumMap<>(Metric.class));
        own.put(Metric.RUNNING, 1.0);
        Stream.of(Metric.SIMULATED, Metric.ERRORS, Metric.WARNINGS, Metric.ENTRIES_PLANNED, Metric.ENTRIES_ENDED)
                .forEach(metric -> own.put(metric, 0.0));
        AtomicBoolean broken = new AtomicBoolean();
        return (nanos, event) -> {
            try {
                update(card, own, event);
            } catch (UncheckedIOException e) {
                if (!broken.getAndSet(true)) {
                    throw e;
                }
            }
        };
    }

    private synchronized void update(String card, Map<Metric, Double> own, Event event) {
        boolean ended = false;
        if (event instanceof Event.SensorsRead read) {
            own.remove(Metric.POWER_WATTS);
            own.remove(Metric.TEMPERATURE_CELSIUS);
            read.watts().ifPresent(watts -> own.put(Metric.POWER_WATTS, watts));
            read.celsius().ifPresent(celsius -> own.put(Metric.TEMPERATURE_CELSIUS, celsius));
        } else if (event instanceof Event.Planned plan) {
            own.put(
                    Metric.ENTRIES_PLANNED,
                    plan.tracks().stream()
                            .mapToDouble(track -> track.entries().size())
                            .sum());
        } else if (event instanceof Event.EntryEnded) {
            own.merge(Metric.ENTRIES_ENDED, 1.0, Double::sum);
        } else if (event instanceof Event.Logged line) {
            ended = count(card, own, line.message());
        }
        if (ended || System.nanoTime() - writtenAt >= INTERVAL) {
            own.put(Metric.UPDATED_TIMESTAMP_SECONDS, (double) Instant.now().getEpochSecond());
            write();
        }
    }

    /** @return whether it is the verdict */
    private boolean count(String card, Map<Metric, Double> own, Message message) {
        if (message.id().equals("GEN_023") || message.id().equals("GEN_024")) {
            if (message.severity() != Severity.PASS) {
                own.put(Metric.PASSED, 0.0);
            } else if (passesDue.merge(card, -1, Integer::sum) == 0) {
                own.putIfAbsent(Metric.PASSED, 1.0);
            }
            own.put(Metric.RUNNING, 0.0);
            own.remove(Metric.POWER_WATTS);
            own.remove(Metric.TEMPERATURE_CELSIUS);
            return true;
        }
        if (message.id().equals("GEN_901")) {
            own.put(Metric.SIMULATED, 1.0);
        } else if (message.severity().isTrouble()) {
            own.merge(message.severity().failsRun() ? Metric.ERRORS : Metric.WARNINGS, 1.0, Double::sum);
        }
        return false;
    }

    private void write() {
        writtenAt = System.nanoTime();
        StringBuilder text = new StringBuilder();
        for (Metric metric : Metric.values()) {
            String name = "xbtest_" + metric.name().toLowerCase(Locale.ROOT);
            text.append("# HELP " + name + " " + metric.help + "\n# TYPE " + name + " gauge\n");
            cards.forEach((card, own) -> {
                if (own.containsKey(metric)) {
                    String label = LogLine.oneLine(card).replace("\\", "\\\\").replace("\"", "\\\"");
                    text.append(name + "{card=\"" + label + "\"} " + Numbers.show(own.get(metric)) + "\n");
                }
            });
        }
        try {
            AtomicFile.write(path, text.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(path.toString(), e);
        }
    }
}
