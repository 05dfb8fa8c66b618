package org.xbtest.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.xbtest.json.JsonText;
import org.xbtest.message.Refusal;
import org.xbtest.report.fleet.Comparison;
import org.xbtest.report.model.RunResult;
import org.xbtest.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code xbtest compare}. */
@Command(
        name = "compare",
        description = "Shows what changed between two runs: verdicts, the card, and figures by over 2 %%.")
final class CompareCommand extends Subcommand {
    @Parameters(paramLabel = "OLD NEW", hideParamSyntax = true, description = "Two result directories, ours or AMD's.")
    List<Path> directories = new ArrayList<>();

    @Mixin
    Reply reply = new Reply();

    @Override
    Outcome run(Context context) {
        if (directories.size() != 2) {
            throw new Refusal(CliMessages.OPTION_MISSING.with("exactly two result directories"));
        }
        RunResult before = only(context.host().resolve(directories.get(0)));
        RunResult after = only(context.host().resolve(directories.get(1)));
        List<Comparison.Change> changes = Comparison.of(before, after);
        boolean simulated = before.simulated() || after.simulated();
        List<String> lines =
                new ArrayList<>(simulated ? List.of("SIMULATED: a virtual card is in this comparison.") : List.of());
        changes.forEach(change -> lines.add(change.what() + ": " + change.before() + " -> " + change.after()));
        lines.add(changes.size() + " change(s).");
        List<Map<String, Object>> json = changes.stream()
                .map(change -> JsonText.object("what", change.what(), "old", change.before(), "new", change.after()))
                .toList();
        reply.send(context, JsonText.object("simulated", simulated, "changes", json), lines);
        return Outcome.PASSED;
    }

    private static RunResult only(Path root) {
        List<Path> found = StoredResults.under(root);
        if (found.size() > 1) {
            throw new Refusal(
                    CliMessages.UNREADABLE_RESULT.with(root, "it holds " + found.size() + " runs; name one of them"));
        }
        return StoredResults.read(found.get(0));
    }
}
