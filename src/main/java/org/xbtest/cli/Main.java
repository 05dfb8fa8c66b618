package org.xbtest.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.xbtest.result.Outcome;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Not System.out, which would swallow the error of a closed pipe.
        Host host = new Host(System.getenv(), Path.of(""), new FileOutputStream(FileDescriptor.out));
        int aborted = Outcome.ABORTED.exitStatus(List.of(args).contains("--detailed-exit-codes"));
        StopRequests stops = new StopRequests(() -> Runtime.getRuntime().halt(aborted));
        Signals.handle(stops::signal);
        System.exit(new Program(host, new Targets(host), stops).run(args));
    }
}
