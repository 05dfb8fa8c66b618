package org.xbtest.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.xbtest.report.Display;
import org.xbtest.report.export.MetricsFile;
import org.xbtest.result.Listener;

/**
 * What all the tests of one command share.
 *
 * @param files every test file, read before anything is emptied or run
 */
record Launch(
        Host host,
        TargetSource targets,
        StopRequests stops,
        Display display,
        Map<Path, TestSource> files,
        Optional<MetricsFile> metrics) {
    /** @param directory absent to leave the choice to the test's own options */
    Session session(
            String card,
            TestOrder test,
            String label,
            String commandLine,
            Optional<Path> directory,
            List<Listener> more) {
        List<Listener> listeners = new ArrayList<>(more);
        metrics.ifPresent(file -> listeners.add(file.follow(card)));
        listeners.add(display.test(card, label));
        return new Session(this, card, test, commandLine, directory, listeners);
    }

    /** What -f must not take with it, for one test. */
    List<Path> inputs(TestOrder test) {
        List<Path> inputs = new ArrayList<>(List.of(host.workingDirectory().toAbsolutePath()));
        test.file(host).ifPresent(inputs::add);
        Stream.of(test.options().cardDefinition, test.options().pdi)
                .filter(Objects::nonNull)
                .forEach(path -> inputs.add(host.resolve(path)));
        return inputs;
    }
}
