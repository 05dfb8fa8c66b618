package org.xbtest.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.xbtest.device.Clock;
import org.xbtest.device.RealClock;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.Severity;
import org.xbtest.report.Banners;
import org.xbtest.report.CsvFiles;
import org.xbtest.report.LogFiles;
import org.xbtest.report.ResultDirectory;
import org.xbtest.result.Event;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;
import org.xbtest.result.Outcome;
import org.xbtest.result.RunRecord;
import org.xbtest.result.Table;
import org.xbtest.run.Abort;
import org.xbtest.run.RunMessages;

/** A run of several cards or tests: a thread per card, and the logs and the table that they have in common. */
final class Fleet {
    private static final int HEARTBEAT_SECONDS = 10;
    private static final List<String> CARD_COLUMNS = List.of(
            "ongoing test name",
            "ongoing test time (s)",
            "measurement ID",
            "measurement valid",
            "power (W)",
            "temperature (C)");

    private final Launch launch;
    private final Orders orders;
    private final RunOptions options;
    private final Clock clock = new RealClock();
    private final Events events = new Events(0);
    private final RunRecord record = new RunRecord();
    private final List<CardQueue> queues = new ArrayList<>();
    private final Abort abort = new Abort(clock);

    Fleet(Launch launch, Orders orders, RunOptions options) {
        this.launch = launch;
        this.orders = orders;
        this.options = options;
        orders.cards().forEach((card, tests) -> queues.add(new CardQueue(card, tests)));
    }

    Outcome run(String commandLine) {
        queues.forEach(queue -> launch.display().expect(queue.card(), queue.labels()));
        events.useTime(clock::now);
        events.add(record);
        events.add(launch.display().common());
        // A failure under one card's header is that card's own; any other stops new tests from starting.
        events.add((nanos, event) -> {
            if (event instanceof Event.Logged line
                    && line.message().severity() == Severity.FAILURE
                    && line.origin().headers().size() == 1) {
                abort.request();
            }
        });
        try (LogFiles logs = new LogFiles(options.timestamps)) {
            Optional<Path> directory = options.noFiles ? Optional.empty() : Optional.of(open(logs));
            Banners banners = new Banners(events);
            boolean simulated = queues.stream().anyMatch(queue -> Targets.isVirtual(queue.card()));
            banners.commonStart(commandLine, simulated);
            try (StopRequests.Span guarded = launch.stops().guard(abort, events);
                    CsvFiles csv = directory.map(CsvFiles::new).orElse(null)) {
                if (csv != null) {
                    events.add(csv);
                }
                runCards(directory);
            }
            return finish(banners, commandLine, simulated);
        } catch (IOException e) {
            events.outputFailed(new UncheckedIOException("the result directory", e));
            return Outcome.ABORTED;
        }
    }

    private Path open(LogFiles logs) {
        events.add(logs);
        Consumer<Message> notes = note -> events.log(Origin.of("LOGGING"), note);
        Host host = launch.host();
        Set<Path> inputs = new HashSet<>();
        orders.cards().values().forEach(tests -> tests.forEach(test -> inputs.addAll(launch.inputs(test))));
        if (options.cardFile != null) {
            inputs.add(host.resolve(options.cardFile));
        }
        Path directory = options.resultDirectory == null
                ? ResultDirectory.createDefault(host.workingDirectory(), "", notes)
                : ResultDirectory.createNamed(
                        host.resolve(options.resultDirectory), options.force, List.copyOf(inputs), notes);
        logs.open(directory.resolve("common.log"), directory.resolve("common_summary.log"));
        notes.accept(CliMessages.RESULTS_IN.with(directory));
        return directory;
    }

    private void runCards(Optional<Path> directory) {
        events.log(Origin.GENERAL, FleetMessages.CONFIGURATION.with("Cards configuration:"));
        for (CardQueue queue : queues) {
            events.log(
                    Origin.GENERAL.sub(queue.card()),
                    FleetMessages.CONFIGURATION.with("Tests: " + String.join(", ", queue.labels())));
        }
        Map<CardQueue, String> names = new HashMap<>();
        queues.forEach(queue -> names.put(queue, new Targets(launch.host()).deviceName(queue.card())));
        List<CardQueue> inColumns = queues.stream()
                .sorted(Comparator.comparing(queue -> names.getOrDefault(queue, "")))
                .toList();
        List<String> columns = new ArrayList<>(List.of("Global Time (s)"));
        inColumns.forEach(queue -> CARD_COLUMNS.forEach(column -> columns.add(queue.card() + " " + column)));
        Table status = new Table("card_status.csv", columns, true);
        events.publish(new Event.TableOpened(status));
        AtomicInteger running = new AtomicInteger(queues.size());
        for (CardQueue queue : queues) {
            clock.start(queue.card(), () -> {
                try {
                    queue.run(launch, directory, events, abort::requested);
                } catch (RuntimeException | VirtualMachineError e) {
                    events.log(Origin.GENERAL.sub(queue.card()), RunMessages.CRASHED.with(e));
                } finally {
                    running.decrementAndGet();
                    clock.wake();
                }
            });
        }
        while (!clock.await(() -> running.get() == 0, (clock.now() / Clock.SECOND + 1) * Clock.SECOND)) {
            long second = clock.now() / Clock.SECOND;
            List<String> row = new ArrayList<>(List.of(Long.toString(second)));
            inColumns.forEach(queue -> row.addAll(queue.report(events, second % HEARTBEAT_SECONDS == 0)));
            events.publish(new Event.RowAdded(status, row));
        }
        events.log(Origin.GENERAL, FleetMessages.POLLING_ENDED.message());
    }

    private Outcome finish(Banners banners, String commandLine, boolean simulated) {
        boolean stopped = abort.requested();
        banners.commonSummary(commandLine);
        queues.forEach(queue -> queue.summarise(events, stopped));
        banners.commonEnd(simulated);
        Outcome outcome = queues.stream().map(CardQueue::outcome).reduce(Outcome.PASSED, Outcome::and);
        if (stopped || (outcome == Outcome.PASSED && record.firstError().isPresent())) {
            outcome = outcome.and(Outcome.ABORTED);
        }
        Id0 verdict = stopped
                ? FleetMessages.ALL_ABORTED
                : outcome == Outcome.PASSED ? FleetMessages.ALL_PASSED : FleetMessages.SOME_FAILED;
        events.log(Origin.GENERAL, verdict.message());
        return outcome == Outcome.PASSED && record.firstError().isPresent() ? Outcome.ABORTED : outcome;
    }
}
