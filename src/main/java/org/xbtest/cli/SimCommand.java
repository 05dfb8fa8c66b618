package org.xbtest.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.Design;
import org.xbtest.device.Bdf;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.report.ConsoleWriter;
import org.xbtest.report.LogLine;
import org.xbtest.result.Outcome;
import org.xbtest.sim.BadSimSetup;
import org.xbtest.sim.Fault;
import org.xbtest.sim.SimServer;
import org.xbtest.sim.SimSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code xbtest sim}: serves virtual cards to other processes until it is told to end. */
@Command(
        name = "sim",
        sortOptions = false,
        description = "Builds a sysfs tree under DIR and serves its cards in real time, until SIGTERM.",
        footer = "Then: XBTEST_SYSROOT=DIR xbtest -d BDF -c gt_mac")
final class SimCommand extends Subcommand {
    @Option(names = "--root", paramLabel = "DIR", description = "Where to build the tree.")
    @Nullable
    Path root;

    @Option(
            names = "--card",
            paramLabel = "BDF=DESIGN",
            arity = "1..*",
            description = "A card to serve; repeatable. Default: 21:00.0=sim.")
    List<String> cards = new ArrayList<>();

    @Mixin
    SimOptions sim = new SimOptions();

    @Option(names = "--list-faults", description = "List the faults that a virtual card can have.")
    boolean listFaults;

    @Override
    Outcome run(Context context) {
        Host host = context.host();
        ConsoleWriter console = context.console();
        if (listFaults) {
            Fault.listing().forEach(line -> console.write(line + "\n"));
        } else if (root == null) {
            throw new Refusal(CliMessages.OPTION_MISSING.with("--root"));
        } else {
            serve(host.resolve(root), setups(host, context::note), console);
        }
        return Outcome.PASSED;
    }

    private Map<Bdf, SimSetup> setups(Host host, Consumer<Message> notes) {
        Map<String, Design> designs = new HashMap<>();
        Map<Bdf, SimSetup> setups = new LinkedHashMap<>();
        for (String card : cards.isEmpty() ? List.of("21:00.0=sim") : cards) {
            String[] parts = card.split("=", 2);
            Bdf bdf = Bdf.parse(parts[0])
                    .orElseThrow(
                            () -> new Refusal(CliMessages.BAD_VALUE.with(card, "--card", "write it like 21:00.0=sim")));
            Design design = designs.computeIfAbsent(
                    parts.length == 2 ? parts[1] : "sim", name -> SimOptions.design(name, host, notes));
            if (setups.put(bdf, sim.setup(design)) != null) {
                throw new Refusal(CliMessages.BAD_VALUE.with(card, "--card", "that address is taken already"));
            }
        }
        return setups;
    }

    private static void serve(Path root, Map<Bdf, SimSetup> setups, ConsoleWriter console) {
        CountDownLatch told = new CountDownLatch(1);
        Signals.handle(signal -> told.countDown());
        try (SimServer server = new SimServer(root, setups)) {
            server.start();
            console.write(
                    "ready: " + setups.size() + " virtual card(s) under " + LogLine.oneLine(root.toString()) + "\n");
            told.await();
        } catch (BadSimSetup e) {
            throw SimOptions.refusal(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
