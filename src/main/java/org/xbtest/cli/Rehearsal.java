package org.xbtest.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.xbtest.device.linux.SysRoot;
import org.xbtest.sim.SimServer;
import org.xbtest.sim.SimSetup;

/**
 * Runs what a typical command runs, on virtual cards, so that the launcher can have Java archive the classes that were
 * loaded. Its one argument is an empty folder to work in.
 */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        Path folder = Path.of(args[0]).toAbsolutePath();
        Path root = folder.resolve("root");
        Host host = new Host(Map.of(SysRoot.VARIABLE, root.toString()), folder, OutputStream.nullOutputStream());
        Program program = new Program(host, new Targets(host), new StopRequests(() -> {}));
        Signals.handle(signal -> Runtime.getRuntime().halt(1));
        SimSetup setup = new SimOptions().setup(SimOptions.design("sim", host, note -> {}));
        try (SimServer server = new SimServer(root, Map.of(Targets.address("1:0.0"), setup))) {
            server.start();
            for (String command : List.of("-d 1:0.0 -c verify -d sim -c stress", "health -d 1:0.0", "-m ETH_004")) {
                program.run(command.split(" "));
            }
        }
    }
}
