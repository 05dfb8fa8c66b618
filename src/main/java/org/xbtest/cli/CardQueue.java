package org.xbtest.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.result.Decimals;
import org.xbtest.result.Event;
import org.xbtest.result.Events;
import org.xbtest.result.Listener;
import org.xbtest.result.Origin;
import org.xbtest.result.Outcome;
import org.xbtest.result.Verdict;

/** The tests of one card among several, run one after the other. A failure stops nothing. */
final class CardQueue implements Listener {
    private final String card;
    private final List<TestOrder> tests;
    private final List<Outcome> outcomes = new CopyOnWriteArrayList<>();
    private final Origin origin;
    private volatile int running;
    private volatile long runningSince;
    private volatile Event.SensorsRead sensors = Event.SensorsRead.NONE;

    CardQueue(String card, List<TestOrder> tests) {
        this.card = card;
        this.tests = tests;
        this.origin = Origin.GENERAL.sub(card);
    }

    String card() {
        return card;
    }

    List<String> labels() {
        return IntStream.range(0, tests.size())
                .mapToObj(i -> tests.get(i).label(i + 1))
                .toList();
    }

    @Override
    public void on(long nanos, Event event) {
        if (event instanceof Event.SensorsRead read) {
            sensors = read;
        }
    }

    void run(Launch launch, Optional<Path> directory, Events events, BooleanSupplier stopped) {
        for (int number = 1; number <= tests.size() && !stopped.getAsBoolean(); number++) {
            TestOrder test = tests.get(number - 1);
            String label = test.label(number);
            events.log(origin, FleetMessages.TEST_STARTS.with(number, tests.size(), test.commandLine(card)));
            runningSince = System.nanoTime();
            running = number;
            Optional<Path> own = directory.map(
                    common -> common.resolve(card.toLowerCase(Locale.ROOT)).resolve(label));
            Session session = launch.session(card, test, label, test.commandLine(card), own, List.of(this));
            Outcome outcome = session.run();
            running = 0;
            sensors = Event.SensorsRead.NONE;
            outcomes.add(outcome);
            launch.display().testEnded(card, outcome);
            Id2 id = outcome == Outcome.PASSED
                    ? FleetMessages.TEST_PASSED
                    : stopped.getAsBoolean() && outcome == Outcome.ABORTED
                            ? FleetMessages.TEST_ABORTED
                            : FleetMessages.TEST_FAILED;
            events.log(origin, id.with(number, tests.size()));
            // The test's own lines are not shown.
            session.firstError()
                    .ifPresent(line -> events.log(
                            origin,
                            FleetMessages.FIRST_ERROR.with(
                                    label,
                                    line.message().id(),
                                    String.join(" ", line.origin().headers()),
                                    line.message().text())));
        }
        Id0 end = interrupted(stopped.getAsBoolean())
                ? FleetMessages.CARD_ABORTED
                : outcome() == Outcome.PASSED ? FleetMessages.CARD_PASSED : FleetMessages.CARD_FAILED;
        events.log(origin, end.message());
    }

    /** Logs the card's state, and returns its cells of {@code card_status.csv}. */
    List<String> report(Events events, boolean withHeartbeat) {
        int number = running;
        Event.SensorsRead read = sensors;
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - runningSince);
        if (number > 0) {
            if (withHeartbeat) {
                events.log(origin, FleetMessages.HEARTBEAT.with(number, tests.size(), seconds));
            }
            events.log(
                    origin,
                    FleetMessages.CARD_STATUS.with(amount(read.watts(), 1, " W"), amount(read.celsius(), 0, " C")));
        }
        return List.of(
                number > 0 ? tests.get(number - 1).label(number) : "n/a",
                number > 0 ? Long.toString(seconds) : "n/a",
                Long.toString(read.id()),
                read.valid() ? "OK" : "KO",
                Decimals.fixed(read.watts().orElse(0), 1),
                read.celsius().isPresent() ? Decimals.fixed(read.celsius(), 0) : "0.0");
    }

    /** Its line of the common summary. */
    void summarise(Events events, boolean stopped) {
        StringJoiner results = new StringJoiner(" / ");
        List<String> labels = labels();
        for (int i = 0; i < labels.size(); i++) {
            boolean aborted =
                    i >= outcomes.size() || (stopped && i == outcomes.size() - 1 && outcomes.get(i) == Outcome.ABORTED);
            results.add(
                    labels.get(i) + ": " + (aborted ? Verdict.ABORTED : Verdict.of(outcomes.get(i) == Outcome.PASSED)));
        }
        Id1 id = interrupted(stopped)
                ? FleetMessages.SUMMARY_ABORTED
                : outcome() == Outcome.PASSED ? FleetMessages.SUMMARY_PASSED : FleetMessages.SUMMARY_FAILED;
        events.log(origin, id.with(results));
    }

    /** A test that never ran counts as aborted. */
    Outcome outcome() {
        return outcomes.stream()
                .reduce(outcomes.size() < tests.size() ? Outcome.ABORTED : Outcome.PASSED, Outcome::and);
    }

    private boolean interrupted(boolean stopped) {
        return outcomes.size() < tests.size() || (stopped && outcomes.get(outcomes.size() - 1) == Outcome.ABORTED);
    }

    private static String amount(OptionalDouble value, int places, String unit) {
        return Decimals.fixed(value, places) + (value.isPresent() ? unit : "");
    }
}
