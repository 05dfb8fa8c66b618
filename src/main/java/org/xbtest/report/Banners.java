package org.xbtest.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.Severity;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;
import org.xbtest.result.Outcome;
import org.xbtest.result.Release;
import org.xbtest.result.RunRecord;
import org.xbtest.result.Track;
import org.xbtest.result.Verdict;
import org.xbtest.result.WallTime;

/** The lines that open and close a run. Scripts match them, so they keep the form that AMD's program gave them. */
public final class Banners {
    private static final int WIDTH = 101;
    private static final String RULE = "#".repeat(WIDTH);

    private final Events events;
    private final Release release = Release.current();

    public Banners(Events events) {
        this.events = events;
    }

    /** @param driverVersion empty without a driver */
    public void start(String driverVersion, boolean simulated) {
        say(ReportMessages.START_HEADLINE, RULE);
        programAndSystem();
        say(
                ReportMessages.START_HEADLINE,
                driverVersion.isEmpty()
                        ? "\t - Running without driver"
                        : "\t - Running with AMI driver " + driverVersion);
        say(ReportMessages.START_DETAIL, RULE);
        say(ReportMessages.START_HEADLINE, "Start of xbtest session at: " + WallTime.now(), RULE);
        if (simulated) {
            events.log(Origin.GENERAL, ReportMessages.SIMULATED.message());
        }
    }

    /** Everything up to the verdict. */
    public void summary(RunRecord run, String commandLine, boolean simulated, List<String> diagnosis) {
        summaryHead("SUMMARY", "XBTEST: ", commandLine);
        // When Verify has failed, no test case was even begun.
        if (run.tracks().stream()
                .noneMatch(track -> track.sections().isEmpty() && run.verdict(track) != Verdict.PASSED)) {
            run.tracks().stream().filter(track -> !track.sections().isEmpty()).forEach(track -> block(run, track));
        }
        say(
                ReportMessages.END_HEADLINE,
                run.count(Severity.WARNING) + " Warnings, " + run.count(Severity.CRIT_WARN) + " Critical Warnings, "
                        + run.count(Severity.PASS) + " Passes, " + run.count(Severity.ERROR) + " Errors, "
                        + run.count(Severity.FAILURE) + " Failures encountered");
        run.firstError()
                .ifPresent(line -> say(
                        ReportMessages.END_HEADLINE,
                        "First error reported in run:",
                        "\t- Message   : " + LogLine.plain(line),
                        "\t- Details   : " + line.message().definition().details(),
                        "\t- Resolution: " + line.message().definition().resolution(),
                        "Look up any other message with xbtest -m <ID>"));
        diagnosis.forEach(line -> say(ReportMessages.DIAGNOSIS, line));
        if (simulated) {
            events.log(Origin.GENERAL, ReportMessages.SIMULATED.message());
        }
        say(ReportMessages.END_HEADLINE, RULE);
    }

    public void verdict(Outcome outcome) {
        events.log(
                Origin.GENERAL,
                (outcome == Outcome.PASSED ? ReportMessages.RUN_PASSED : ReportMessages.RUN_FAILED).message());
        say(ReportMessages.SUMMARY, titled("DONE"));
    }

    /** Opens a run of several cards or tests. */
    public void commonStart(String commandLine, boolean simulated) {
        say(ReportMessages.START_HEADLINE, RULE, "Command line: " + commandLine);
        programAndSystem();
        say(ReportMessages.START_HEADLINE, RULE, "Start of xbtest session at: " + WallTime.now(), RULE);
        if (simulated) {
            events.log(Origin.GENERAL, ReportMessages.SIMULATED.message());
        }
    }

    /** Comes before the line of each card. */
    public void commonSummary(String commandLine) {
        summaryHead("COMMON SUMMARY", "xbtest: ", commandLine);
    }

    /** Comes before the common verdict. */
    public void commonEnd(boolean simulated) {
        if (simulated) {
            events.log(Origin.GENERAL, ReportMessages.SIMULATED.message());
        }
        say(ReportMessages.END_HEADLINE, RULE);
    }

    private void programAndSystem() {
        say(ReportMessages.START_HEADLINE, "xbtest version: " + release.version());
        say(ReportMessages.START_DETAIL, build(), process(), RULE, "System: ");
        say(
                ReportMessages.START_DETAIL,
                "\t - Name          : " + System.getProperty("os.name"),
                "\t - Release       : " + System.getProperty("os.version"),
                "\t - Version       : " + kernelBuild(),
                "\t - Machine       : " + System.getProperty("os.arch").replace("amd64", "x86_64"));
    }

    private void summaryHead(String title, String program, String commandLine) {
        say(ReportMessages.END_HEADLINE, titled(title));
        say(ReportMessages.END_DETAIL, program, "\t - Version     : " + release.version(), build(), process());
        say(ReportMessages.END_DETAIL, "\t - Command line: " + commandLine, RULE);
        say(ReportMessages.END_HEADLINE, "End of xbtest session at: " + WallTime.now());
        say(ReportMessages.END_DETAIL, RULE);
    }

    private void block(RunRecord run, Track track) {
        for (Track.Section section : track.sections()) {
            say(ReportMessages.SUMMARY, "Testcases " + section.title() + " parameters:");
            section.members().forEach((name, value) -> say(ReportMessages.SUMMARY, "\t- " + name + ": " + value));
        }
        say(ReportMessages.SUMMARY, "\t- test_sequence:");
        for (int number = 1; number <= track.entries().size(); number++) {
            List<Verdict> verdicts = run.verdicts(track, number);
            StringJoiner result = new StringJoiner(" / ");
            for (int part = 0; part < verdicts.size(); part++) {
                result.add((track.parts().isEmpty() ? "" : track.parts().get(part) + " ") + verdicts.get(part));
            }
            String members = track.entries().get(number - 1).members();
            say(ReportMessages.SUMMARY, "\t\t * Test " + number + ": " + members + " ; Result: " + result);
        }
        Id1 verdict = switch (run.verdict(track)) {
            case PASSED -> ReportMessages.CASE_PASSED;
            case FAILED -> ReportMessages.CASE_FAILED;
            default -> ReportMessages.CASE_ABORTED;
        };
        events.log(Origin.GENERAL, verdict.with(track.name()));
        say(ReportMessages.SUMMARY, RULE);
    }

    private void say(Id1 id, String... lines) {
        for (String line : lines) {
            events.log(Origin.GENERAL, id.with(line));
        }
    }

    private String build() {
        return "\t - SW Build    : " + release.buildNumber() + " on " + release.builtAt();
    }

    private static String process() {
        return "\t - Process ID  : " + ProcessHandle.current().pid();
    }

    private static String titled(String title) {
        int hashes = WIDTH - title.length() - 2;
        return "#".repeat(hashes / 2) + " " + title + " " + "#".repeat(hashes - hashes / 2);
    }

    private static String kernelBuild() {
        try (BufferedReader reader = Files.newBufferedReader(Path.of("/proc/sys/kernel/version"))) {
            return Objects.requireNonNullElse(reader.readLine(), "UNKNOWN");
        } catch (IOException e) {
            return "UNKNOWN";
        }
    }
}
