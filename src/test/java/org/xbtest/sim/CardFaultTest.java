package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.device.PcieLink;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Reading;
import org.xbtest.device.Sensor.Status;

class CardFaultTest {
    private static void assertGone(LoadedCard bench) {
        bench.verify.poke(0x10, 0);
        assertThat(List.of(bench.verify.peek(0), bench.verify.peek(0x10), bench.power.word(0)))
                .containsOnly(-1);
        assertThat(bench.card.sensors()).extracting(Sensor::read).containsOnly(Reading.without(Status.FAILED));
    }

    @ParameterizedTest
    @ValueSource(ints = {51, 511})
    void overheatingCardReachesItsCriticalLimitAndSurvivesARampDown(int code) {
        LoadedCard bench = new LoadedCard("overheating");
        bench.pass(1000);
        assertThat(bench.celsius()).isEqualTo(40);
        bench.toggle(code);
        bench.pass(20);
        assertThat(bench.celsius()).isGreaterThanOrEqualTo(100);
        bench.pass(9);
        bench.toggle(0);
        bench.pass(100);
        assertThat(bench.celsius()).isEqualTo(40);
    }

    @Test
    void cardThatReachesAFatalLimitUnobservedStaysGone() {
        LoadedCard bench = new LoadedCard("overheating=5");
        bench.verify.write(0x13, 0x00210150);
        bench.toggle(51);
        bench.pass(4);
        assertThat(bench.celsius()).isLessThan(45);
        bench.pass(1000);
        assertGone(bench);
    }

    @Test
    void watchdogSavesAnOverheatingCard() {
        LoadedCard bench = new LoadedCard("overheating");
        bench.verify.write(0x13, 0x00210110);
        bench.toggle(51);
        bench.pass(1000);
        assertThat(bench.celsius()).isEqualTo(40);
    }

    @Test
    void removedCardReadsAsAllOnes() {
        LoadedCard bench = new LoadedCard("card_removed=5");
        bench.pass(4);
        assertThat(bench.verify.read(0x02)).isEqualTo(5);
        bench.pass(1);
        assertGone(bench);
    }

    @Test
    void deadSensorLeavesTheOthersAlive() {
        LoadedCard bench = new LoadedCard("dead_sensor", "dead_sensor=3@total_power");
        assertThat(bench.device().read()).isEqualTo(Reading.without(Status.NO_DATA));
        assertThat(bench.watts()).isPositive();
        bench.pass(3);
        assertThat(bench.card.sensors().stream()
                        .filter(sensor -> sensor.read().value().isEmpty())
                        .map(Sensor::label))
                .containsExactly("Device", "Total_Power");
    }

    @Test
    void stalledSensorHoldsOnlyItsReader() {
        LoadedCard bench = new LoadedCard("stalled_sensor");
        AtomicBoolean returned = new AtomicBoolean();
        bench.card.clock().start("reader", () -> returned.set(bench.device().read() != null));
        bench.pass(100_000);
        assertThat(bench.watts()).isPositive();
        bench.card.close();
        assertThat(returned).isFalse();
    }

    @Test
    void lostFirmwareFailsEveryReadButNoIp() {
        LoadedCard bench = new LoadedCard("lost_firmware=2");
        assertThat(bench.card.info().state()).isEqualTo("READY");
        bench.pass(2);
        assertThat(bench.card.info().state()).isEqualTo("NO_AMC");
        assertThat(bench.card.sensors()).extracting(Sensor::read).containsOnly(Reading.without(Status.FAILED));
        assertThat(bench.verify.read(0x02)).isEqualTo(5);
    }

    @Test
    void narrowLinkKeepsItsMaximum() {
        assertThat(new LoadedCard("narrow_link=2").card.info().link()).isEqualTo(new PcieLink(5, 2, 5, 8));
    }

    @Test
    void stuckMailboxStaysBusyAndKeepsItsLoad() {
        LoadedCard bench = new LoadedCard("stuck_mailbox=2@krnl_powertest_slr0");
        bench.toggle(51);
        bench.pass(2);
        bench.power.poke(0x18, 0);
        bench.power.start(0x200);
        bench.pass(100);
        assertThat(bench.power.peek(0)).isEqualTo(1);
        assertThat(bench.watts()).isGreaterThan(60);
        assertThat(bench.verify.read(0x02)).isEqualTo(5);
    }

    @Test
    void throttlingShowsOnlyWhileTheMonitorsAreOn() {
        LoadedCard bench = new LoadedCard("clock_throttling=2");
        bench.verify.write(0x13, 0x00210110);
        assertThat(bench.verify.read(0x13)).isEqualTo(0x002A0011);
        bench.pass(2);
        assertThat(bench.verify.read(0x13)).isEqualTo(0x003E0011);
        bench.verify.write(0x13, 0x00010100);
        assertThat(bench.verify.read(0x13)).isEqualTo(0x000A0001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"load_lost", "load_lost=11"})
    void loadIsLostOnce(String fault) {
        LoadedCard bench = new LoadedCard(fault);
        bench.pass(10);
        bench.toggle(51);
        assertThat(bench.power.read(0x20)).isEqualTo(0x001F0033);
        bench.pass(2);
        assertThat(bench.watts()).isLessThan(33);
        assertThat(bench.power.read(0x20)).isZero();
        bench.toggle(51);
        bench.pass(10);
        assertThat(bench.power.read(0x20)).isEqualTo(0x001F0033);
    }

    @Test
    void noLoadKeepsTheRegisterButDrawsNothing() {
        LoadedCard bench = new LoadedCard("no_load=3");
        bench.toggle(256);
        assertThat(bench.watts()).isGreaterThan(180);
        bench.pass(3);
        assertThat(bench.watts()).isLessThan(33);
        assertThat(bench.power.read(0x20)).isEqualTo(0x001F0100);
    }

    @ParameterizedTest
    @CsvSource({
        "dead_sensor@Devise, no such sensor",
        "no_load@krnl_verify, no such power IP",
        "overheating@gt0, takes no target",
        "narrow_link=8, 1 or 2 or 4",
        "card_removed=-1, from 0"
    })
    void faultThatCouldHaveNoEffectIsRefused(String fault, String cause) {
        assertThatThrownBy(() -> new LoadedCard(fault))
                .isInstanceOf(BadSimSetup.class)
                .hasMessageContaining(cause);
    }
}
