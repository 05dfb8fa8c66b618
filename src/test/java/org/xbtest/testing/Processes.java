package org.xbtest.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.xbtest.cli.Main;

/**
 * Starts the program as real processes in a folder, with {@code sysroot} in it as XBTEST_SYSROOT. Closing kills what
 * still runs.
 */
public final class Processes implements AutoCloseable {
    private static final List<String> QUICK_START =
            List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xmx512m");

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private final List<Running> started = new ArrayList<>();

    public Processes(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    /** The same as that of a {@link Lab} in this folder. */
    public Path sysroot() {
        return folder.resolve("sysroot");
    }

    /** Sets a variable for later processes. XBTEST_SYSROOT cannot be changed. */
    public Processes with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    public Running start(String... arguments) {
        return startUnder(List.of(), arguments);
    }

    /** Starts {@code xbtest sim} on the sysroot, and waits until it serves. */
    public Running serve(String... more) {
        List<String> words = new ArrayList<>(List.of("sim", "--root", sysroot().toString()));
        words.addAll(List.of(more));
        Running server = start(words.toArray(String[]::new));
        server.awaitLine("ready: ");
        return server;
    }

    /** @param wrapper a command that execs the rest of its line, such as {@code prlimit --fsize=4096} */
    public Running startUnder(List<String> wrapper, String... arguments) {
        // A build that runs in the background ignores SIGINT, and would hand that down.
        List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT,HUP"));
        command.addAll(wrapper);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(QUICK_START);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        return command(command);
    }

    /** Starts any command in the same way. */
    public Running command(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeAll(Set.of("AMD_XBTEST_LIBS", "JAVA_TOOL_OPTIONS", "XBTEST_JAVA_OPTS"));
        builder.environment().putAll(environment);
        builder.environment().put("XBTEST_SYSROOT", sysroot().toString());
        int named = command.lastIndexOf("-l");
        Path results = named < 0 || named + 1 == command.size() ? folder : folder.resolve(command.get(named + 1));
        try {
            Path out = Files.createTempFile(folder, "process", ".out");
            Path err = Files.createTempFile(folder, "process", ".err");
            builder.redirectOutput(Redirect.appendTo(out.toFile())).redirectError(Redirect.appendTo(err.toFile()));
            Running running = new Running(builder.start(), out, err, results);
            started.add(running);
            return running;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        started.forEach(Running::kill);
    }
}
