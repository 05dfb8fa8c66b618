package org.xbtest.cli;

import java.nio.file.Path;
import java.util.List;
import org.xbtest.device.linux.StandardOutput;
import org.xbtest.result.Outcome;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Host host = new Host(System.getenv(), Path.of(""), new StandardOutput());
        int aborted = Outcome.ABORTED.exitStatus(List.of(args).contains("--detailed-exit-codes"));
        StopRequests stops = new StopRequests(() -> Runtime.getRuntime().halt(aborted));
        Signals.handle(stops::signal);
        System.exit(new Program(host, new Targets(host), stops).run(args));
    }
}
