package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.cli.Stops.assertAborted;
import static org.xbtest.cli.Stops.step;
import static org.xbtest.cli.Stops.testFile;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Probe;
import org.xbtest.testing.Processes;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Running;
import org.xbtest.testing.Tap;

/** Stops that need a real process, in real time. They run side by side, each on its own card of one server. */
@Execution(ExecutionMode.CONCURRENT)
class ProcessStopsTest {
    private static final int CARDS = 9;
    private static final int DAY = 86_400;
    /** A pipe, and a reader as the child of the program. */
    private static final List<String> PIPED = List.of("bash", "-c", "exec \"$@\" > >(exec cat)", "bash");

    private static final AtomicInteger NEXT_CARD = new AtomicInteger();

    @TempDir
    static Path folder;

    private static Processes server;

    private final String bdf = address(NEXT_CARD.getAndIncrement() % CARDS);
    private final String name = "card" + bdf.substring(0, 2);
    private final Processes processes = new Processes(folder);
    private Target card;
    private Probe probe;

    @BeforeAll
    static void serve() {
        server = new Processes(folder);
        server.serve(IntStream.range(0, CARDS)
                .mapToObj(index -> "--card=" + address(index) + "=sim")
                .toArray(String[]::new));
    }

    @AfterAll
    static void stopServing() {
        server.close();
    }

    @BeforeEach
    void attach() {
        Host host = new Host(
                Map.of("XBTEST_SYSROOT", processes.sysroot().toString()), folder, OutputStream.nullOutputStream());
        card = new Targets(host).open(bdf, new RunOptions(), note -> {});
        probe = new Probe(card);
    }

    @AfterEach
    void detach() {
        processes.close();
        card.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM", "HUP"})
    void signalLeavesTheCardIdleAndTheLogsComplete(String signal) throws IOException {
        Running run = startLoaded(List.of(), step(DAY, 20), 102);
        Ran ran = run.signal(signal).awaitExit();
        assertAborted(ran, "GEN_012");
        assertThat(ran.console()).contains("SIG" + signal, "# DONE #");
        assertThat(run.stderr()).isEmpty();
        assertLeftSafe();
    }

    @Test
    void secondCtrlCSkipsTheRamp() throws IOException {
        Running run = startLoaded(List.of(), step(DAY, 100), 511);
        run.signal("INT").awaitLine("GEN_012");
        Ran ran = run.signal("INT").awaitExit();
        assertAborted(ran, "GEN_012");
        assertThat(ran.lines("PWR_060").size()).as("9 seconds up, fewer down").isBetween(9, 17);
        assertLeftSafe();
    }

    @Test
    void fullDiskAbortsAndTearsNoLine() throws IOException {
        Running run = startLoaded(PIPED, String.join(", ", Collections.nCopies(200, step(1, 10))), 51);
        long room = Files.size(folder.resolve(name).resolve("xbtest.log")) + 10;
        processes
                .command(List.of("prlimit", "--pid", Long.toString(run.pid()), "--fsize=" + room))
                .awaitExit()
                .exits(0);
        Stops.assertWholeRows(run.awaitExit().exits(Stops.ABORTED).directory());
        until("the console's last line", () -> run.stdout().contains("# DONE #"));
        assertThat(run.stdout()).containsPattern("GEN_900 .*xbtest.log").contains("GEN_023");
        assertLeftSafe();
    }

    @Test
    void readerThatLeavesDuringAQuietEntryAborts() throws IOException {
        Running run = startLoaded(PIPED, step(DAY, 10), 51);
        ProcessHandle.of(run.pid()).orElseThrow().children().forEach(ProcessHandle::destroyForcibly);
        Ran ran = run.awaitExit();
        assertAborted(ran, "GEN_900");
        assertThat(ran.lines("GEN_900").get(0)).contains("standard output");
        assertLeftSafe();
    }

    @Test
    void secondInstanceIsRefusedBeforeItWritesAndTheOwnerPasses() throws IOException {
        Running owner = start(List.of(), testFile(step(12, 10), 12, ""));
        owner.awaitLine("Start Test 1");
        for (String directory : List.of(name, name + "-second")) {
            Ran second = verify(directory).exits(3);
            assertThat(second.console()).contains("ITF_923", "process " + owner.pid());
        }
        assertThat(folder.resolve(name + "-second")).doesNotExist();

        Ran ran = owner.awaitExit().exits(0);
        assertThat(ran.lines("GEN_024")).hasSize(1);
        assertThat(ran.lines("ITF_923")).isEmpty();
        Stops.assertWholeRows(ran.directory());
        probe.assertReleased();
    }

    @Test
    void afterKillTheWatchdogStopsTheLoadAndTheNextRunPasses() throws IOException {
        killUnderLoad();
        until("the watchdog", () -> probe.load() == 0);
        assertThat(probe.alarm()).as("the alarm, which holds the traffic off").isTrue();
        assertThat(probe.claim()).isZero();
        assertThat(verify(name + "-next").exits(0).lines("CMN_029")).hasSize(1);
        probe.assertReleased();
    }

    @Test
    void runStartedAtOnceAfterKillStopsWhatWasLeft() throws IOException {
        killUnderLoad();
        Lab lab = new Lab(folder);
        Tap tap = Tap.on(lab);
        Ran next = lab.run("-d", bdf, "-c", "verify", "-l", name + "-next").exits(0);
        assertThat(next.lines("CMN_027")).hasSize(1);
        assertThat(tap.ops("krnl_gt_mac_test0").stream()
                        .filter(op -> op.kind() == Op.Kind.COMMAND)
                        .map(Op::target))
                .containsExactly(Stops.STOP_COMMAND);
        assertThat(probe.load()).isZero();
        probe.assertReleased();
    }

    private void killUnderLoad() throws IOException {
        Ran killed = startLoaded(List.of(), step(DAY, 10), 51).signal("KILL").awaitExit();
        assertThat(probe.load()).as("load of the killed run").isNotZero();
        assertThat(probe.lastMacCommand()).isEqualTo(Stops.RUN_COMMAND);
        assertThat(killed.column("sensor.csv", "measurement ID")).isNotEmpty();
        Stops.assertWholeRows(killed.directory());
    }

    private Ran verify(String directory) {
        return new Lab(folder).run("-d", bdf, "-c", "verify", "-l", directory, "-f", "--detailed-exit-codes");
    }

    /** Returns once the card has been told this toggle code and to send. */
    private Running startLoaded(List<String> wrapper, String powerSteps, int toggleCode) throws IOException {
        Running run = start(wrapper, testFile(powerSteps, DAY, ""));
        run.awaitLine("Start Test 1");
        until(
                "load and traffic",
                () -> probe.lastToggleCode() == toggleCode && probe.lastMacCommand() == Stops.RUN_COMMAND);
        return run;
    }

    private Running start(List<String> wrapper, String json) throws IOException {
        Files.writeString(folder.resolve(name + ".json"), json);
        return processes.startUnder(
                wrapper, "-d", bdf, "-j", name + ".json", "-l", name, "-F", "--detailed-exit-codes");
    }

    private void assertLeftSafe() {
        assertThat(probe.load()).as("load register").isZero();
        assertThat(probe.lastMacCommand()).as("last command to the GT MAC").isEqualTo(Stops.STOP_COMMAND);
        probe.assertReleased();
    }

    private static void until(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline).as("waiting for %s", what).isNegative();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        }
    }

    private static String address(int index) {
        return (21 + index) + ":00.0";
    }
}
