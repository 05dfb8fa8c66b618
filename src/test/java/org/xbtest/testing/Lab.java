package org.xbtest.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.xbtest.cli.Host;
import org.xbtest.cli.Program;
import org.xbtest.cli.StopRequests;
import org.xbtest.cli.Target;
import org.xbtest.cli.Targets;
import org.xbtest.device.Card;

/** Runs the whole program in this process, in a folder of its own and with an empty sysroot. */
public final class Lab {
    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private UnaryOperator<Target> wrapper = target -> target;
    private final StopRequests stops = new StopRequests(() -> {});
    private volatile Target last;
    private boolean keepCard;
    private int runs;

    public Lab(Path folder) {
        this.folder = folder;
        environment.put("XBTEST_SYSROOT", folder.resolve("sysroot").toString());
    }

    /** Makes {@code sim:NAME} find the designs in this folder. */
    public Lab withDesigns(Path archives) {
        environment.put("AMD_XBTEST_LIBS", archives.toString());
        return this;
    }

    /** Puts something between the host and the card, to watch or to falsify what passes. */
    public Lab wrapping(UnaryOperator<Card> between) {
        wrapper = target -> new Target(between.apply(target.card()), target.design());
        return this;
    }

    /** Later runs find the card as the last one left it. */
    public Lab keepingCard() {
        keepCard = true;
        return this;
    }

    /** The card of the last run, unwrapped. Its registers can still be read. */
    public Target target() {
        return last;
    }

    /** Delivers a signal such as SIGINT to the run, as the process would. */
    public void signal(String name) {
        stops.signal(name);
    }

    public Path folder() {
        return folder;
    }

    public Ran run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Host host = new Host(environment, folder, out);
        Targets targets = new Targets(host);
        int status = new Program(
                        host,
                        (name, options, notes) -> {
                            Target target = last;
                            if (target == null || !keepCard) {
                                target = targets.open(name, options, notes);
                                last = target;
                            }
                            return wrapper.apply(target);
                        },
                        stops)
                .run(arguments);
        int named = List.of(arguments).indexOf("-l");
        Path directory = named < 0 || named + 1 == arguments.length ? folder : folder.resolve(arguments[named + 1]);
        return new Ran(status, out.toString(StandardCharsets.UTF_8), directory);
    }

    /** Runs a test file with this content on {@code sim}, with detailed exit codes. */
    public Ran test(String json, String... more) {
        return testOn("sim", json, more);
    }

    public Ran testOn(String card, String json, String... more) {
        try {
            return fileOn(card, Files.writeString(folder.resolve("test.json"), json), more);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Ran fileOn(String card, Path file, String... more) {
        return start(card, "-j", file.toAbsolutePath().toString(), more);
    }

    public Ran cannedOn(String card, String name, String... more) {
        return start(card, "-c", name, more);
    }

    private Ran start(String card, String option, String test, String... more) {
        List<String> words =
                new ArrayList<>(List.of("-d", card, option, test, "-l", "run" + ++runs, "--detailed-exit-codes"));
        words.addAll(List.of(more));
        return run(words.toArray(String[]::new));
    }
}
