package org.xbtest.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xbtest.message.Refusal;
import org.xbtest.message.Severity;
import org.xbtest.report.AtomicFile;
import org.xbtest.report.LogLine;
import org.xbtest.report.OwnFile;
import org.xbtest.report.ReportMessages;
import org.xbtest.report.fleet.FleetSummary;
import org.xbtest.report.page.FleetPage;
import org.xbtest.report.page.RunPage;
import org.xbtest.report.page.Shell;
import org.xbtest.result.IoCause;
import org.xbtest.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code xbtest report}. */
@Command(
        name = "report",
        description = "Builds the page of one result directory, or a fleet page and CSV file of many.")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A result directory, ours or AMD's, or a folder with such below it.")
    List<Path> roots = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The page. A fleet's CSV file goes beside it.")
    @Nullable
    Path output;

    @Option(names = "--fleet", description = "Build a fleet page even of a single run.")
    boolean alwaysFleet;

    @Override
    Outcome run(Context context) {
        if (roots.isEmpty() || output == null) {
            throw new Refusal(CliMessages.OPTION_MISSING.with(roots.isEmpty() ? "a result directory" : "-o"));
        }
        Path page = context.host().resolve(output);
        OwnFile.requireReplaceable(page, Shell.MARK);
        List<Path> directories = roots.stream()
                .map(context.host()::resolve)
                .flatMap(root -> StoredResults.under(root).stream())
                .distinct()
                .toList();
        if (directories.size() == 1 && !alwaysFleet) {
            write(page, RunPage.of(StoredResults.read(directories.get(0))), context);
            return Outcome.PASSED;
        }
        Path table = page.resolveSibling(String.valueOf(page.getFileName()).replaceFirst("\\.html?$", "") + ".csv");
        OwnFile.requireReplaceable(table, FleetSummary.CSV_MARK);
        FleetSummary fleet = new FleetSummary();
        Path here = context.host().workingDirectory().toAbsolutePath();
        for (Path directory : directories) {
            String name = (directory.startsWith(here) ? here.relativize(directory) : directory).toString();
            try {
                fleet.add(name, StoredResults.read(directory));
            } catch (Refusal e) {
                context.events().log(CliMessages.ORIGIN, e.reasons().get(0).as(Severity.CRIT_WARN));
                fleet.addUnreadable(name, e.reasons().get(0).text());
            }
        }
        write(page, FleetPage.of(fleet), context);
        write(table, fleet.csv(), context);
        return Outcome.PASSED;
    }

    private static void write(Path path, String content, Context context) {
        try {
            AtomicFile.write(path, content);
            context.console().write(LogLine.oneLine("Wrote " + path) + "\n");
        } catch (IOException e) {
            throw new Refusal(ReportMessages.CANNOT_WRITE.with(path).advise(IoCause.of(e) + "."));
        }
    }
}
