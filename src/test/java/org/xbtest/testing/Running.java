package org.xbtest.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process that {@link Processes} started. Every wait has a deadline, and shows the output when it passes. */
public final class Running {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final Duration POLL = Duration.ofMillis(20);

    private final Process process;
    private final Path out;
    private final Path err;
    private final Path results;

    Running(Process process, Path out, Path err, Path results) {
        this.process = process;
        this.out = out;
        this.err = err;
        this.results = results;
    }

    public long pid() {
        return process.pid();
    }

    public String stdout() {
        return read(out);
    }

    public String stderr() {
        return read(err);
    }

    /** The first line of standard output that holds this text. */
    public String awaitLine(String text) {
        await("a line with '" + text + "'", () -> line(text).isPresent());
        return line(text).orElseThrow();
    }

    /** @param name such as INT, TERM, KILL or STOP */
    public Running signal(String name) {
        assertThat(process.isAlive()).as("alive to get SIG%s", name).isTrue();
        try {
            Process kill = new ProcessBuilder("sh", "-c", "kill -s " + name + " " + pid()).start();
            assertThat(kill.onExit().join().exitValue()).as("status of kill").isZero();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Ran awaitExit() {
        await("its end", () -> !process.isAlive());
        return new Ran(process.exitValue(), stdout(), results);
    }

    void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private Optional<String> line(String text) {
        String all = stdout();
        return all.substring(0, all.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> line.contains(text))
                .findFirst();
    }

    private void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (process.isAlive() && System.nanoTime() - deadline < 0 && !condition.getAsBoolean()) {
            LockSupport.parkNanos(POLL.toNanos());
        }
        assertThat(condition.getAsBoolean())
                .as(() -> "waited for " + what + " after\n" + stdout() + stderr())
                .isTrue();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
