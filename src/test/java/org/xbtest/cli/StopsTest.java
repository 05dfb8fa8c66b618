package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.cli.Stops.assertAborted;
import static org.xbtest.cli.Stops.step;
import static org.xbtest.cli.Stops.testFile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.design.IpKind;
import org.xbtest.device.Clock;
import org.xbtest.sim.VirtualClock;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Probe;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Tap;

/** Each way a run is cut short, under load and traffic, and what the card's registers hold afterwards. */
class StopsTest {
    private static final String VERIFY = "krnl_verify";
    private static final String MAC = "krnl_gt_mac_test0";
    private static final String LONG = testFile(step(600, 50), 600, "");
    private static final String WATCHDOG_OFF = "\"watchdog_duration\": 0";
    /** The toggle codes of 50, 40, 30, 20, 10 and 0 %. */
    private static final Long[] RAMP = {256L, 204L, 153L, 102L, 51L, 0L};

    private Lab lab;
    private Tap tap;

    @BeforeEach
    void tapTheCard(@TempDir Path folder) {
        lab = new Lab(folder).keepingCard();
        tap = Tap.on(lab);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SIGINT", "SIGTERM", "SIGHUP"})
    void signalRampsDownAndStopsTheTraffic(String signal) {
        at(30, () -> lab.signal(signal));
        Ran ran = lab.test(LONG);
        assertAborted(ran, "GEN_012");
        assertThat(toggleCodes()).endsWith(RAMP);
        assertLeftSafe();
    }

    @Test
    void secondCtrlCSkipsTheRestOfTheRamp() {
        at(30, () -> {
            lab.signal("SIGINT");
            clock().sleep(Clock.SECOND / 2);
            lab.signal("SIGINT");
        });
        assertAborted(lab.test(LONG), "GEN_012");
        assertThat(toggleCodes()).endsWith(256L, 204L, 0L);
        assertLeftSafe();
    }

    @Test
    void secondHangUpDoesNotSkipTheRamp() {
        at(30, () -> List.of("SIGHUP", "SIGHUP").forEach(lab::signal));
        assertThat(lab.test(LONG).lines("GEN_012"))
                .filteredOn(line -> line.startsWith("FAILURE"))
                .hasSize(1);
        assertThat(toggleCodes()).endsWith(RAMP);
    }

    @Test
    void timeoutAborts() {
        assertAborted(lab.test(LONG, "--timeout", "1m"), "GEN_905");
        assertThat(clock().now() / Clock.SECOND).isBetween(60L, 70L);
        assertThat(toggleCodes()).endsWith(RAMP);
        assertLeftSafe();
    }

    @Test
    void timeoutThatIsNotReachedLeavesAFinalRunOn() {
        lab.test(testFile(step(5, 50), 5, ""), "--timeout", "1h").exits(0);
        assertThat(probe().load()).isZero();
        probe().assertReleased();
        assertThat(probe().hasTraffic()).isTrue();
    }

    @Test
    void abortThresholdAborts() {
        List<String> degrees =
                lab.test(testFile(step(60, 50), 1, "")).exits(0).column("sensor.csv", "Device temperature");
        double reached = Double.parseDouble(degrees.get(40)) - 0.5;
        lab = new Lab(lab.folder().resolve("run1"));
        tap = Tap.on(lab);
        Ran ran = lab.test(testFile(
                step(600, 50),
                600,
                "\"sensor\": [{\"id\": \"Device\", \"type\": \"thermal\", \"abort_threshold\": {\"max\": " + reached
                        + "}}]"));
        assertAborted(ran, "MGT_019");
        assertThat(toggleCodes()).endsWith(RAMP);
        assertLeftSafe();
    }

    @Test
    void overheatingAbortsWithNoThreshold() {
        assertAborted(lab.test(LONG, "--sim-fault", "overheating"), "MGT_901");
        assertThat(toggleCodes()).endsWith(51L, 0L);
        assertLeftSafe();
    }

    @Test
    void watchdogAlarmAbortsAndNoRampBringsTheLoadBack() {
        at(30, () -> ((VirtualClock) clock()).spend(20 * Clock.SECOND));
        Ran ran = lab.test(LONG);
        assertAborted(ran, "CMN_031");
        assertThat(toggleCodes()).endsWith(256L, 0L);
        assertLeftSafe();
    }

    @Test
    void abortAfterAFinalRunStopsItsTraffic() {
        assertAborted(lab.test(testFile(step(600, 50), 5, ""), "--timeout", "30"), "GEN_905");
        assertLeftSafe();
    }

    @Test
    void signalWhileTheClaimIsReleasedStillStopsAFinalRun() {
        tap.substituting(read -> {
            if (read.ofRegister(VERIFY, 0x12) && clock().now() > 5 * Clock.SECOND) {
                lab.signal("SIGTERM");
            }
            return read.value();
        });
        assertAborted(lab.test(testFile(step(5, 50), 5, "")), "GEN_012");
        assertLeftSafe();
    }

    @Test
    void stuckVerifyMailboxDoesNotKeepPowerFromRampingDown() {
        Ran ran = lab.test(LONG, "--sim-fault", "stuck_mailbox=30@" + VERIFY);
        assertAborted(ran, "ITF_163");
        assertThat(ran.lines("CMN_921")).hasSize(1);
        assertThat(toggleCodes()).endsWith(RAMP);
        assertThat(probe().load()).isZero();
        assertThat(probe().lastMacCommand()).isEqualTo(Stops.STOP_COMMAND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", WATCHDOG_OFF, "\"watchdog_duration\": 128"})
    void stuckMacMailboxLeavesItsTrafficToTheWatchdog(String watchdog) {
        Ran ran = lab.test(
                testFile(step(600, 50), 30, watchdog), "--timeout", "60", "--sim-fault", "stuck_mailbox=20@" + MAC);
        assertAborted(ran, "CMN_902");
        assertThat(ran.lines("CMN_905")).hasSize(1);
        assertThat(toggleCodes()).endsWith(RAMP);
        assertThat(probe().load()).isZero();
        assertWatchdogFires();
    }

    @Test
    void powerIpThatStopsAnsweringIsLeftToTheWatchdog() {
        tap.substitutingControl(
                (ip, value) -> ip.kind() == IpKind.POWER && clock().now() > 30 * Clock.SECOND ? 1 : value);
        Ran ran = lab.test(LONG, "--timeout", "40");
        assertAborted(ran, "ITF_163");
        assertThat(ran.lines("CMN_905")).hasSize(1);
        assertThat(probe().lastMacCommand()).isEqualTo(Stops.STOP_COMMAND);
        assertThat(probe().load()).isNotZero();
        assertWatchdogFires();
        assertThat(probe().load()).isZero();
    }

    @Test
    void removedCardAborts() {
        Ran ran = lab.test(LONG, "--sim-fault", "card_removed=30");
        assertAborted(ran, "ITF_925");
        assertThat(ran.lines("CMN_905")).hasSize(1);
        assertThat(clock().now() / Clock.SECOND).isBetween(30L, 35L);
    }

    @Test
    void cardThatReadsAsAllOnesIsStoppedByItsWatchdog() {
        vanishAt(30);
        assertAborted(lab.test(LONG), "ITF_925");
        assertWatchdogFires();
        assertThat(probe().load()).isZero();
        assertThat(probe().hasTraffic()).isFalse();
    }

    @Test
    void unreachableCardWithoutAWatchdogIsReportedAsStillRunning() {
        vanishAt(30);
        Ran ran = lab.test(testFile(step(600, 50), 600, WATCHDOG_OFF));
        assertAborted(ran, "ITF_925");
        assertThat(ran.lines("CMN_920")).hasSize(1);
        assertThat(ran.lines("CMN_905")).isEmpty();
    }

    @Test
    void clockThrottlingWarnsOnceAndTheRunGoesOn() {
        Ran ran = lab.test(testFile(step(120, 50), 5, ""), "--sim-fault", "clock_throttling")
                .exits(0);
        assertThat(ran.lines("CMN_041")).isNotEmpty().allMatch(line -> line.startsWith("CRIT WARN"));
        assertThat(ran.lines("CMN_041").size() + ran.lines("CMN_040").size()).isEqualTo(2);
    }

    @Test
    void foreignClaimIsRefusedAndNotMarked() {
        leaveRunningUnderAForeignClaim();
        Ran ran = lab.test(LONG).exits(3);
        assertThat(ran.errorIds()).contains("CMN_028");
        assertThat(tap.ops(VERIFY)).noneMatch(op -> op.kind() == Op.Kind.WRITE);
        assertThat(tap.ops(MAC)).isEmpty();
        assertThat(probe().claim()).isOne();
        assertThat(probe().load()).isEqualTo(0x1F0100);
    }

    @Test
    void takeOverStopsWhatTheOwnerLeft() {
        leaveRunningUnderAForeignClaim();
        Ran ran = lab.test("{}", "--take-over").exits(0);
        assertThat(ran.lines("CMN_027")).hasSize(1);
        assertThat(ran.lines("CMN_904")).singleElement().asString().contains(MAC, power());
        assertLeftSafe();
    }

    @Test
    void recoveryStopsTheLoadBeforeItSwitchesTheWatchdogOff() {
        leaveRunningUnderAForeignClaim();
        lab.test("{\"tasks\": {\"device_mgmt\": {" + WATCHDOG_OFF + "}}}", "--take-over")
                .exits(0);
        double stopped = writes(power(), 0x20).mapToDouble(Op::seconds).max().orElseThrow();
        assertThat(writes(VERIFY, 0x13)).isNotEmpty().allMatch(op -> op.seconds() >= stopped);
    }

    @Test
    void recoveryTellsNothingToAnIpOfAnotherKindAndArmsTheWatchdog() {
        leaveRunningUnderAForeignClaim();
        tap.substituting(read -> read.ofRegister(MAC, 2) ? 1 : read.value());
        Ran ran = lab.test("{}", "--take-over").exits(1);
        assertThat(tap.ops(MAC)).noneMatch(op -> op.kind() == Op.Kind.COMMAND);
        assertThat(ran.lines("CMN_905")).hasSize(1);
        assertThat(probe().load()).isZero();
        assertWatchdogFires();
        assertThat(probe().hasTraffic()).isFalse();
    }

    private void leaveRunningUnderAForeignClaim() {
        lab.test(testFile(step(1, 10), 1, "")).exits(0);
        probe().mailbox(IpKind.VERIFY).write(0x12, 1);
        probe().mailbox(IpKind.POWER).write(0x20, 0x1F0100);
    }

    private void assertLeftSafe() {
        assertThat(probe().load()).as("load register").isZero();
        probe().assertReleased();
        assertThat(probe().hasTraffic()).as("traffic").isFalse();
    }

    private void assertWatchdogFires() {
        clock().sleep(17 * Clock.SECOND);
        assertThat(probe().alarm()).as("alarm").isTrue();
        assertThat(probe().claim()).as("claim register").isZero();
    }

    /** Starts the action's thread at the run's first register access. */
    private void at(int seconds, Runnable action) {
        AtomicBoolean started = new AtomicBoolean();
        tap.substitutingControl((ip, value) -> {
            if (!started.getAndSet(true)) {
                clock().start("test", () -> {
                    clock().sleepUntil(seconds * Clock.SECOND);
                    action.run();
                });
            }
            return value;
        });
    }

    private void vanishAt(int seconds) {
        tap.substitutingControl((ip, value) -> clock().now() > seconds * Clock.SECOND ? -1 : value);
    }

    /** In the order written, without repeats. */
    private List<Long> toggleCodes() {
        List<Long> codes = new ArrayList<>();
        writes(power(), 0x20).map(op -> op.words().get(0) & 0x3FF).forEach(code -> {
            if (codes.isEmpty() || !codes.get(codes.size() - 1).equals(code)) {
                codes.add(code);
            }
        });
        return codes;
    }

    private Stream<Op> writes(String ip, int register) {
        return tap.ops(ip).stream().filter(op -> op.is(Op.Kind.WRITE, register));
    }

    private String power() {
        return lab.target().design().ips(IpKind.POWER).get(0).name();
    }

    private Clock clock() {
        return lab.target().card().clock();
    }

    private Probe probe() {
        return new Probe(lab.target());
    }
}
