package org.xbtest.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.xbtest.design.Design;
import org.xbtest.device.CardInfo;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.report.CsvFiles;
import org.xbtest.report.LogFiles;
import org.xbtest.report.ResultDirectory;
import org.xbtest.report.RunReports;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;

/** The result directory of one test, and the logs and CSV files that are open in it. */
final class SessionFiles {
    private static final Origin LOGGING = Origin.of("LOGGING");

    private final Launch launch;
    private final TestOrder order;
    private final Optional<Path> givenDirectory;
    private final Events events;
    private final RunReports reports;
    private final LogFiles logs;
    private Optional<CsvFiles> tables = Optional.empty();
    private boolean due;

    /** @param directory absent to leave the choice to the test's own options */
    SessionFiles(Launch launch, TestOrder order, Optional<Path> directory, Events events, RunReports reports) {
        this.launch = launch;
        this.order = order;
        this.givenDirectory = directory;
        this.events = events;
        this.reports = reports;
        this.logs = new LogFiles(order.options().timestamps);
        this.due = !order.options().noFiles;
        if (due) {
            events.add(logs);
        }
    }

    void open(CardInfo card, TestSource test, Design design) {
        if (!due) {
            return;
        }
        due = false;
        Host host = launch.host();
        RunOptions options = order.options();
        Optional<Path> named = givenDirectory.or(
                () -> Optional.ofNullable(options.resultDirectory).map(host::resolve));
        List<Path> inputs = Stream.concat(launch.inputs(order).stream(), Stream.of(design.folder()))
                .toList();
        Path directory = named.isPresent()
                ? ResultDirectory.createNamed(named.get(), options.force, inputs, this::note)
                : ResultDirectory.createDefault(
                        host.workingDirectory(), "_" + card.address().toLowerCase(Locale.ROOT), this::note);
        openReports(directory, card.simulated());
        test.copyTo(directory.resolve("test.json"));
        tables = Optional.of(new CsvFiles(directory));
        tables.ifPresent(events::add);
        note(CliMessages.RESULTS_IN.with(directory));
    }

    /** Among several tests, one that never began must still leave a result, or a fleet report would not count it. */
    void openForRefusal(boolean simulated) {
        if (!due || givenDirectory.isEmpty()) {
            return;
        }
        due = false;
        try {
            openReports(ResultDirectory.createNamed(givenDirectory.get(), false, List.of(), this::note), simulated);
        } catch (Refusal e) {
            e.reasons().forEach(this::note);
        } catch (UncheckedIOException e) {
            events.outputFailed(e);
        }
    }

    void closeTables() {
        tables.ifPresent(this::close);
    }

    void closeLogs() {
        close(logs);
    }

    private void openReports(Path directory, boolean simulated) {
        reports.open(directory, simulated);
        logs.open(directory.resolve(ResultDirectory.FULL_LOG), directory.resolve(ResultDirectory.SUMMARY_LOG));
    }

    private void note(Message message) {
        events.log(LOGGING, message);
    }

    private void close(Closeable output) {
        try {
            output.close();
        } catch (IOException e) {
            events.outputFailed(new UncheckedIOException("the result directory", e));
        } catch (UncheckedIOException e) {
            events.outputFailed(e);
        }
    }
}
