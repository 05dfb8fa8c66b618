package org.xbtest.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.Archives;
import org.xbtest.design.Design;
import org.xbtest.json.Nearest;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.sim.BadSimSetup;
import org.xbtest.sim.Cabling;
import org.xbtest.sim.SimSetup;
import picocli.CommandLine.Option;

/** How a virtual card is cabled and what is wrong with it. */
final class SimOptions {
    @Option(
            names = "--sim-cabling",
            paramLabel = "KIND",
            description = "Cabling of a virtual card: loopback (default), switch or direct.")
    @Nullable
    Cabling cabling;

    @Option(
            names = "--sim-fault",
            paramLabel = "NAME[=VALUE][@TARGET]",
            description = "Give a virtual card a fault; repeatable. See xbtest sim --list-faults.")
    List<String> faults = new ArrayList<>();

    boolean given() {
        return cabling != null || !faults.isEmpty();
    }

    SimSetup setup(Design design) {
        try {
            return SimSetup.of(design, cabling == null ? Cabling.LOOPBACK : cabling, faults);
        } catch (BadSimSetup e) {
            throw refusal(e);
        }
    }

    static Design design(String name, Host host, Consumer<Message> notes) {
        Archives archives = host.virtualDesigns();
        return archives.byName(name, notes)
                .orElseThrow(() -> new Refusal(CliMessages.BAD_SIMULATION
                        .with("no design is called \"" + name + "\"")
                        .advise(Nearest.advice(name, archives.names()))));
    }

    static Refusal refusal(BadSimSetup cause) {
        return new Refusal(CliMessages.BAD_SIMULATION.with(String.valueOf(cause.getMessage())));
    }
}
