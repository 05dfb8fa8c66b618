package org.xbtest.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.xbtest.design.CannedTests;
import org.xbtest.design.Design;
import org.xbtest.device.linux.LinuxCards;
import org.xbtest.message.Catalogue;
import org.xbtest.message.Definition;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;
import org.xbtest.result.Release;
import picocli.CommandLine.Help.Ansi;

/** Answers {@code -h}, {@code -v} and {@code -m}. They need no card and write no file. */
final class Information {
    private final Host host;
    private final Events events;

    Information(Host host, Events events) {
        this.host = host;
        this.events = events;
    }

    void print(RunOptions options) {
        if (options.help) {
            help();
        }
        if (options.version) {
            version();
        }
        if (options.messageId != null) {
            describe(options.messageId.strip());
        }
        events.log(CliMessages.ORIGIN, CliMessages.NO_TEST_RUN.message());
    }

    private void help() {
        Subcommand.tree().getUsageMessage(Ansi.OFF).lines().forEach(line -> say(CliMessages.HELP, line));
        say(CliMessages.HELP, "Pre-canned tests:");
        for (Design design : designs()) {
            say(CliMessages.HELP, "\t-" + design.name());
            for (String name : CannedTests.names(design)) {
                say(
                        CliMessages.HELP,
                        String.format(
                                Locale.ROOT,
                                "\t\t * -c %-15s (test JSON file: %s)",
                                name,
                                CannedTests.find(design, name)));
            }
        }
        searchPath(CliMessages.HELP);
    }

    private void version() {
        Release release = Release.current();
        say(CliMessages.VERSION, "xbtest host code version " + release.version());
        say(CliMessages.VERSION, "\t - SW Build: " + release.buildNumber() + " on " + release.builtAt());
        say(CliMessages.VERSION, "\t - Java: " + Runtime.version());
        say(
                CliMessages.VERSION,
                "\t - AMI driver: "
                        + new LinuxCards(host.sysRoot()).driverVersion().orElse("not loaded"));
        say(CliMessages.VERSION, "Designs:");
        for (Design design : designs()) {
            say(CliMessages.VERSION, "\t - " + design.name());
            say(
                    CliMessages.VERSION,
                    "\t\t * Version: " + design.build().major() + "."
                            + design.build().minor());
            say(CliMessages.VERSION, "\t\t * Date   : " + design.build().date());
            say(CliMessages.VERSION, "\t\t * UUID   : " + design.uuid());
        }
        searchPath(CliMessages.VERSION);
    }

    private void describe(String id) {
        Optional<Definition> found = Catalogue.find(id);
        if (found.isEmpty()) {
            search(id);
            return;
        }
        Definition message = found.get();
        String title = "The message \"" + message.id() + "\" is";
        switch (message.state()) {
            case OBSOLETE -> say(CliMessages.MESSAGE_INFO, title + " obsolete");
            case UNUSED -> say(CliMessages.MESSAGE_INFO, title + " not used by this program. " + message.details());
            case ACTIVE -> {
                say(CliMessages.MESSAGE_INFO, title + ":");
                say(CliMessages.MESSAGE_INFO, "\t- Severity      : " + message.severity());
                say(CliMessages.MESSAGE_INFO, "\t- Content       : " + message.text());
                say(CliMessages.MESSAGE_INFO, "\t- Details       : " + message.details());
                if (message.severity().isTrouble()) {
                    say(CliMessages.MESSAGE_INFO, "\t- Resolution    : " + message.resolution());
                }
            }
        }
    }

    private void search(String words) {
        String wanted = words.toLowerCase(Locale.ROOT);
        List<Definition> active = Catalogue.all().stream()
                .filter(message -> message.state() == Definition.State.ACTIVE)
                .toList();
        List<Definition> found = active.stream()
                .filter(message -> message.id().toLowerCase(Locale.ROOT).startsWith(wanted))
                .toList();
        if (found.isEmpty()) {
            found = active.stream()
                    .filter(message -> (message.text() + " " + message.details())
                            .toLowerCase(Locale.ROOT)
                            .contains(wanted))
                    .toList();
        }
        if (found.isEmpty()) {
            say(CliMessages.MESSAGE_INFO, "No message has the ID \"" + words + "\"");
            say(CliMessages.MESSAGE_INFO, "Give an ID such as ETH_004, a prefix such as ETH, or a word to search for");
        }
        for (Definition message : found) {
            say(
                    CliMessages.MESSAGE_INFO,
                    String.format(
                            Locale.ROOT,
                            "%s %-9s %s",
                            message.id(),
                            message.severity(),
                            message.text().strip()));
        }
    }

    private List<Design> designs() {
        return host.virtualDesigns().all(note -> events.log(Origin.of("CONF_PARSER"), note));
    }

    private void searchPath(Id1 id) {
        say(id, "Designs of real cards are looked for in:");
        host.installedDesigns().roots().forEach(root -> say(id, "\t - " + root));
    }

    private void say(Id1 id, String line) {
        events.log(CliMessages.ORIGIN, id.with(line));
    }
}
