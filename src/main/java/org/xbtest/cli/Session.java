package org.xbtest.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.xbtest.design.CannedTests;
import org.xbtest.device.Card;
import org.xbtest.device.CardException;
import org.xbtest.device.CardInfo;
import org.xbtest.device.CardLock;
import org.xbtest.device.linux.LinuxCards;
import org.xbtest.json.Node;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.message.Severity;
import org.xbtest.report.Banners;
import org.xbtest.report.RunReports;
import org.xbtest.result.Event;
import org.xbtest.result.Events;
import org.xbtest.result.Listener;
import org.xbtest.result.Origin;
import org.xbtest.result.Outcome;
import org.xbtest.result.RunRecord;
import org.xbtest.result.Verdict;
import org.xbtest.run.Abort;
import org.xbtest.run.CardMessages;
import org.xbtest.run.Plan;
import org.xbtest.run.Run;
import org.xbtest.run.RunMessages;

/** One test on one card, from the lock to the verdict. */
final class Session {

    private final Launch launch;
    private final String cardName;
    private final TestOrder order;

    private final Host host;
    private final RunOptions options;
    private final String commandLine;
    private final StopRequests stops;
    private final Events events;
    private final RunRecord record = new RunRecord();
    private final Banners banners;
    private final SessionFiles files;
    private final RunReports reports;
    private boolean begun;

    private boolean simulated;

    /** @param directory absent to leave the choice to the test's own options */
    Session(
            Launch launch,
            String cardName,
            TestOrder order,
            String commandLine,
            Optional<Path> directory,
            List<Listener> listeners) {
        this.launch = launch;
        this.cardName = cardName;
        this.order = order;

        this.stops = launch.stops();
        this.host = launch.host();
        this.options = order.options();
        this.commandLine = commandLine;
        this.events = new Events(-options.verbosity);
        this.banners = new Banners(events);

        this.reports = new RunReports(cardName, commandLine);
        events.add(record);
        events.add(reports);
        this.files = new SessionFiles(launch, order, directory, events, reports);
        listeners.forEach(events::add);
    }

    Optional<Event.Logged> firstError() {
        return record.firstError();
    }

    Outcome run() {
        Optional<Outcome> cutShort;
        try (Target target =
                launch.targets().open(cardName, options, note -> events.log(Origin.of("CONF_PARSER"), note))) {
            cutShort = run(target);
        } catch (Refusal e) {
            cutShort = refuse(Origin.of(begun ? "INPUT_PARSER" : "XBT_SW_CFG"), e.reasons(), Outcome.REFUSED);
        } catch (CardException e) {
            Outcome outcome = e.reason() == CardException.Reason.BUSY ? Outcome.BUSY : Outcome.REFUSED;
            cutShort = refuse(Origin.of("DEVICE"), List.of(CardMessages.of(e)), outcome);
        } catch (UncheckedIOException e) {
            events.outputFailed(e);
            cutShort = Optional.of(Outcome.REFUSED);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            cutShort = refuse(Origin.GENERAL, List.of(RunMessages.CRASHED.with(e)), Outcome.ABORTED);
        }
        return finish(cutShort);
    }

    private Optional<Outcome> run(Target target) {
        Card card = target.card();
        simulated = card.info().simulated();
        events.useTime(card.clock()::now);
        Abort abort = Abort.onFailureIn(events, card.clock());
        if (record.count(Severity.FAILURE) > 0) {
            abort.request();
        }
        TestSource test = order.file(host)
                .map(launch.files()::get)
                .orElseGet(() -> new TestSource(CannedTests.find(target.design(), order.name())));
        // The lock comes before the directory, which may be the one that the card's owner is writing to.
        try (CardLock lock = card.lock()) {
            Run run;
            try (StopRequests.Span guarded = stops.guard(abort, events);
                    StopRequests.Span limited =
                            options.timeout == null ? () -> {} : options.timeout.start(card.clock(), events)) {
                run = new Run(card, target.design(), plan(target, test), events, abort);
                run.execute(lock, options.takeOver);
            }
            return run.conclude();
        }
    }

    private Plan plan(Target target, TestSource test) {
        CardInfo info = target.card().info();
        files.open(info, test, target.design());
        begin(info.driverVersion());
        events.log(
                Origin.of("XBT_SW_CFG"),
                CliMessages.USING_CARD.with("card", info.name() + " (" + info.address() + ")"));
        events.debug(
                Events.Topic.SET_UP,
                Origin.of("XBT_SW_CFG"),
                () -> target.design().toString());
        Node file = test.parse();
        events.debug(Events.Topic.PARSERS, Origin.of("INPUT_PARSER"), file::display);
        return TestCases.planner().plan(file, target.design(), target.card());
    }

    private void begin(String driverVersion) {
        if (!begun) {
            begun = true;
            banners.start(driverVersion, simulated);
        }
    }

    private Optional<Outcome> refuse(Origin origin, List<Message> reasons, Outcome outcome) {
        files.openForRefusal(simulated);
        begin(new LinuxCards(host.sysRoot()).driverVersion().orElse(""));
        reasons.forEach(reason -> events.log(origin, reason));
        return Optional.of(outcome);
    }

    private Outcome finish(Optional<Outcome> cutShort) {
        files.closeTables();
        if (options.strict && record.count(Severity.CRIT_WARN) > 0) {
            events.log(Origin.GENERAL, CliMessages.STRICT.with(record.count(Severity.CRIT_WARN)));
        }
        banners.summary(record, commandLine, simulated, reports.diagnosis());
        reports.write(() -> cutShort.orElseGet(this::judge), events::outputFailed);
        Outcome outcome = cutShort.orElseGet(this::judge);
        banners.verdict(outcome);
        files.closeLogs();
        // A verdict that could not be written down is no pass.
        return outcome == Outcome.PASSED && !record.isClean() ? Outcome.ABORTED : outcome;
    }

    private Outcome judge() {
        if (record.isClean()) {
            return Outcome.PASSED;
        }
        if (reports.blamesOnlySetUp()) {
            return Outcome.REFUSED;
        }
        boolean onlyOutputFailed = record.count(Severity.ERROR) == 0 && record.count(Severity.FAILURE) > 0;
        return onlyOutputFailed
                        && record.tracks().stream().noneMatch(track -> record.verdict(track) == Verdict.NOT_TESTED)
                ? Outcome.ABORTED
                : Outcome.CARD_FAILED;
    }
}
