package org.xbtest.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.CannedTests;
import org.xbtest.json.JsonText;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.report.LogLine;
import org.xbtest.result.Event;
import org.xbtest.result.Origin;
import org.xbtest.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code xbtest check}. It plans, and so takes no lock and touches no register. */
@Command(
        name = "check",
        sortOptions = false,
        description = "Shows every problem of a test file, or else the plan that it comes to. Touches no register.")
final class CheckCommand extends Subcommand {
    @Option(
            names = {"-d", "--device"},
            paramLabel = "CARD",
            description = "The card to plan for.")
    @Nullable
    String device;

    @Option(
            names = {"-j", "--test"},
            paramLabel = "FILE",
            description = "The test file.")
    @Nullable
    Path file;

    @Option(
            names = {"-c", "--pre-canned"},
            paramLabel = "NAME",
            description = "A test that comes with the design.")
    @Nullable
    String canned;

    @Mixin
    Reply reply = new Reply();

    @Override
    Outcome run(Context context) {
        String card = device;
        if (card == null || (file == null) == (canned == null)) {
            throw new Refusal(CliMessages.OPTION_MISSING.with(card == null ? "-d" : "exactly one of -j and -c"));
        }
        List<Message> problems = Reply.attempt(() -> {
            try (Target target = context.targets().open(card, new RunOptions(), note -> {})) {
                Path path = file != null
                        ? context.host().resolve(file)
                        : CannedTests.find(target.design(), Objects.requireNonNull(canned));
                PlanView view = new PlanView(
                        TestCases.planner().plan(new TestSource(path).parse(), target.design(), target.card()));
                reply.send(context, view.json(card, target.design()), view.lines(card, target.design()));
            }
        });
        if (problems.isEmpty()) {
            return Outcome.PASSED;
        }
        reply.send(
                context,
                JsonText.object(
                        "valid",
                        false,
                        "problems",
                        problems.stream().map(Reply::describe).toList()),
                problems.stream()
                        .map(problem -> LogLine.plain(new Event.Logged(Origin.of("INPUT_PARSER"), problem)))
                        .toList());
        return Outcome.REFUSED;
    }
}
