package org.xbtest.testcase.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.testcase.power.PowerFiles.IP;
import static org.xbtest.testcase.power.PowerFiles.LOAD;
import static org.xbtest.testcase.power.PowerFiles.file;
import static org.xbtest.testcase.power.PowerFiles.rates;
import static org.xbtest.testcase.power.PowerFiles.writes;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.device.Card;
import org.xbtest.device.Clock;
import org.xbtest.device.Sensor;
import org.xbtest.testing.AlteredSensors;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Probe;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Tap;

class PowerRunTest {
    private static final int AT_35 = 0x1F00B3;

    private Lab lab;
    private Tap tap;

    @BeforeEach
    void tapACard(@TempDir Path folder) {
        lab = new Lab(folder);
        tap = Tap.on(lab);
    }

    @Test
    void rampHoldsEachTenPointsForASecond() {
        Ran ran = lab.test(file("[1, 5], [2, 35]")).exits(0);
        assertThat(rates(ran)).containsExactly(0., 0., 0., 0., 0., 5., 15., 25., 35., 35., 25., 15., 5., 0.);
        assertThat(ran.lines("PWR_905")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"reg, FF, 0x1E0000", "dsp, DSP, 0x1D0000", "bram, BRAM, 0x1B0000", "uram, URAM, 0x170000"})
    void disabledResourceAndRampAreLeftOut(String member, String resource, long enables) {
        Ran ran = lab.test(file("'disable_toggle_ramp': true, 'disable_" + member + "': true,", "[1, 20]"));
        assertThat(ran.exits(0).lines("PWR_001")).singleElement().asString().contains(resource);
        assertThat(writes(tap.ops(IP))).containsExactly(enables, enables + 102, enables, 0L);
    }

    @Test
    void lostLoadFailsAndIsNeverPutBack() {
        afterSecond(12, value -> 0);
        Ran ran = lab.test(file("[20, 35], [5, 40]")).exits(1);
        assertThat(ran.errorIds()).contains("PWR_903", "PWR_904");
        assertThat(ran.lines("CMN_033")).hasSize(2).allMatch(line -> line.startsWith("ERROR"));
        assertThat(writesAfterTheTop()).containsOnly(0L);
    }

    @Test
    void writeThatDoesNotTakeFailsBeforeAnyLoad() {
        afterSecond(0, value -> 0);
        assertThat(lab.test(file("[5, 10]")).exits(1).errorIds()).contains("PWR_903");
        assertThat(writes(tap.ops(IP))).containsExactly(0x1F0000L, 0L, 0L);
    }

    @Test
    void rampDownNeverExceedsWhatTheRegisterHolds() {
        afterSecond(12, value -> value == AT_35 ? 0x010030 : value);
        lab.test(file("[20, 35]")).exits(1);
        assertThat(writesAfterTheTop()).containsExactly(0x010030L, 0x010030L, 0x01001AL, 0x010000L, 0L);
    }

    @Test
    void loadThatStaysOnIsLeftToTheWatchdog() {
        afterSecond(12, value -> AT_35);
        Ran ran = lab.test(file("[10, 35]")).exits(4);
        assertThat(ran.errorIds()).contains("CMN_902");
        assertThat(ran.lines("CMN_905")).hasSize(1);
    }

    @Test
    void abortRampsDownAndGoesOnWritingRows() {
        Ran ran = lab.test(file("[60, 35]"), "--timeout", "15").exits(4);
        assertThat(writesAfterTheTop()).containsExactly(0x1F0080L, 0x1F004DL, 0x1F001AL, 0x1F0000L, 0L);
        assertThat(rates(ran)).endsWith(35., 25., 15., 5., 0.);
    }

    @Test
    void secondInterruptSkipsTheRamp() {
        afterSecond(12, value -> {
            lab.signal("SIGINT");
            return value;
        });
        lab.test(file("[60, 35]")).exits(4);
        assertThat(writesAfterTheTop()).containsExactly(0x1F0080L, 0L);
    }

    @Test
    void loadThatDrawsNothingIsWarnedOfEvenInSmallSteps() {
        Ran ran = lab.test(file("[3, 2], [3, 4], [3, 6]"), "--sim-fault", "no_load");
        assertThat(ran.exits(0).lines("PWR_905")).singleElement().asString().contains("0.0 % to 6.0 %");
    }

    @Test
    void cardThatDropsItsLoadFails() {
        Ran ran = lab.cannedOn("sim", "power", "--sim-fault", "load_lost=12");
        assertThat(ran.exits(1).lines("PWR_903")).hasSize(1);
    }

    @Test
    void cannedTestAbortsOnAnOverheatingCard() {
        Ran ran = lab.cannedOn("sim", "power", "--sim-fault", "overheating").exits(4);
        assertThat(ran.errorIds()).contains("MGT_901");
        assertThat(writes(tap.ops(IP))).anyMatch(word -> word > 0x1F0000).endsWith(0L);
    }

    @Test
    void stalledSensorsAreReportedAndTheLoadComesOff() {
        lab.wrapping(card -> AlteredSensors.withPower(card, (second, watts) -> {
            card.clock().sleep(second < 12 ? 0 : 1000 * Clock.SECOND);
            return Sensor.Reading.of(watts);
        }));
        assertThat(lab.test(file("[60, 35]")).exits(4).lines("PWR_059")).hasSize(1);
        assertThat(new Probe(lab.target()).load()).isZero();
    }

    /** Quick sensors would have the run aborted for want of a temperature just before it gives up. */
    @Test
    void idleMeasurementGivesUpOnSlowSensorsThatFail() {
        lab.wrapping(card -> {
            Card failing = AlteredSensors.withPower(card, (second, watts) -> {
                card.clock().sleep(700 * Clock.MILLISECOND);
                return Sensor.Reading.of(watts);
            });
            for (String label :
                    card.sensors().stream().map(Sensor::label).distinct().toList()) {
                failing = AlteredSensors.with(
                        failing,
                        label,
                        (second, value) ->
                                second < 3 ? Sensor.Reading.of(value) : Sensor.Reading.without(Sensor.Status.FAILED));
            }
            return failing;
        });
        assertThat(lab.test(file("[60, 5]")).exits(4).lines("PWR_061")).hasSize(1);
        assertThat(new Probe(lab.target()).load()).isZero();
    }

    private void afterSecond(int second, IntUnaryOperator answer) {
        tap.substituting(
                read -> read.ofRegister(IP, LOAD) && lab.target().card().clock().now() >= second * Clock.SECOND
                        ? answer.applyAsInt(read.value())
                        : read.value());
    }

    private List<Long> writesAfterTheTop() {
        List<Long> writes = writes(tap.ops(IP));
        assertThat(writes).containsOnlyOnce((long) AT_35);
        return writes.subList(writes.indexOf((long) AT_35) + 1, writes.size());
    }
}
