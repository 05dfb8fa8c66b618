package org.xbtest.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.xbtest.design.Design;
import org.xbtest.device.CardException;
import org.xbtest.device.linux.StandardOutput;
import org.xbtest.device.linux.Terminal;
import org.xbtest.message.Refusal;
import org.xbtest.report.Display;
import org.xbtest.report.PlainDisplay;
import org.xbtest.report.Timestamps;
import org.xbtest.report.export.MetricsFile;
import org.xbtest.report.live.LiveDisplay;
import org.xbtest.result.Outcome;
import org.xbtest.run.CardMessages;

/** The command without a name: runs tests, or answers {@code -h}, {@code -v}, {@code -m} and {@code -g}. */
final class TestCommand {
    private TestCommand() {}

    static Outcome run(List<String> words, Context context) {
        CommandGroups groups = new CommandGroups(Arguments.tokens(words));
        RunOptions common = RunOptions.of(groups.shared());
        groups.check(common);
        Host host = context.host();
        if (common.asksForInformation()) {
            if (common.guide != null) {
                Guide.print(
                        common.guide,
                        groups.firstCard().map(card -> designOf(card, common, context)),
                        context.events());
            }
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
        Optional<MetricsFile> metrics =
                Optional.ofNullable(common.metrics).map(host::resolve).map(MetricsFile::new);
        metrics.ifPresent(file -> orders.cards().forEach((name, tests) -> file.expect(name, tests.size())));
        // While the display has the terminal, a signal must not end the process before it gives it back.
        try (StopRequests.Span held = context.stops().hold();
                Display display = display(shown, orders.several(), context)) {
            Launch launch = new Launch(host, context.targets(), context.stops(), display, files, metrics);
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

    private static Design designOf(String card, RunOptions options, Context context) {
        try (Target target = context.targets().open(card, options, context::note)) {
            return target.design();
        } catch (CardException e) {
            throw new Refusal(CardMessages.of(e));
        }
    }

    private static Display display(RunOptions options, boolean several, Context context) {
        Map<String, String> environment = context.host().environment();
        boolean wantsLines = options.plain || options.verbosity < 0 || options.timestamps != Timestamps.NONE;
        if (!wantsLines
                && context.host().out() instanceof StandardOutput
                && !environment.getOrDefault("TERM", "dumb").equals("dumb")
                && Terminal.isPresent()) {
            return new LiveDisplay(
                    context.console(),
                    Terminal::size,
                    several,
                    environment.getOrDefault("NO_COLOR", "").isEmpty());
        }
        return new PlainDisplay(context.console(), options.timestamps, options.verbosity < 0, several);
    }
}
