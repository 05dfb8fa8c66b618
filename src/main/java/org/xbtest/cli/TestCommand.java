package org.xbtest.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.xbtest.report.Display;
import org.xbtest.report.PlainDisplay;
import org.xbtest.result.Outcome;

/** The command without a name: runs tests, or answers {@code -h}, {@code -v}, {@code -m} and {@code -g}. */
final class TestCommand {
    private TestCommand() {}

    static Outcome run(List<String> words, Context context) {
        CommandGroups groups = new CommandGroups(Arguments.tokens(words));
        RunOptions common = RunOptions.of(groups.shared());
        groups.check(common);
        Host host = context.host();
        if (common.asksForInformation()) {
            new Information(host, context.events()).print(common);
            return Outcome.PASSED;
        }
        Orders orders = common.cardFile == null
                ? groups.orders(common.repeat)
                : CardFile.read(host.resolve(common.cardFile), groups.shared(), common.repeat);
        Map<Path, TestSource> files = new HashMap<>();
        orders.cards()
                .values()
                .forEach(tests -> tests.forEach(
                        test -> test.file(host).ifPresent(file -> files.computeIfAbsent(file, TestSource::new))));
        String commandLine = "xbtest " + String.join(" ", words);
        String card = orders.cards().firstKey();
        TestOrder first = Objects.requireNonNull(orders.cards().get(card)).get(0);
        RunOptions shown = orders.several() ? common : first.options();
        try (Display display = display(shown, orders.several(), context)) {
            Launch launch = new Launch(host, context.targets(), context.stops(), display, files);
            if (orders.several()) {
                return new Fleet(launch, orders, common).run(commandLine);
            }
            display.expect(card, List.of(first.label(1)));
            Outcome outcome = launch.session(card, first, first.label(1), commandLine, Optional.empty(), List.of())
                    .run();
            display.testEnded(card, outcome);
            return outcome;
        }
    }

    private static Display display(RunOptions options, boolean several, Context context) {
        return new PlainDisplay(context.console(), options.timestamps, options.verbosity < 0, several);
    }
}
