package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.device.Sensor;

class PrbsModelTest {
    private static PrbsBench gtm(String... faults) {
        return new PrbsBench(Designs.SIM, 2, faults);
    }

    @ParameterizedTest
    @CsvSource({"2, 0x1A45C9C2, 0x26800", "3, 0x1CE63365, 0x19"})
    void secondEdgeAfterEnablingPublishesTheFirstWholeSecond(int gt, int words, int laneWord) {
        PrbsBench quad = new PrbsBench(Designs.SIM, gt);
        assertThat(quad.read(0x44)).isEqualTo(laneWord);
        assertThat(quad.write(0x40, 0x30).pass(1).read(0x50)).isZero();
        quad.write(0x40, 0x130).pass(2).ip.command(0x80000003 | gt << 26);
        assertThat(IntStream.range(0, 13).map(quad.ip::word))
                .containsExactly(words, 0, 0, words, 0, 0, words, 0, 0, words, 0, 0, 0x80000003);
        assertThat(quad.write(0x40, 0x10).read(0x50)).isZero();
    }

    @Test
    void latchShowsOneSecondLessThanTheStopwatch() {
        PrbsBench quad = gtm().pass(5).write(0x40, 0x130).pass(61).write(0x40, 0x230);
        assertThat(IntStream.rangeClosed(0x48, 0x4E).map(quad::read))
                .containsExactly(0x285B4978, 0x49780006, 0x0006285B, 0x285B4978, 0x49780006, 0x0006285B, 61);
        assertThat(quad.write(0x40, 0x130).read(0x48)).isZero();
        assertThat(quad.write(0x40, 0x230).read(0x48)).isEqualTo(0x285B4978);
    }

    @ParameterizedTest
    @CsvSource({
        "0x1, 0x2221, 0x7771",
        "0x4, 0x1221, 0x1771",
        "0x8, 0x2121, 0x7171",
        "0x40, 0x1211, 0x1711",
        "0x80, 0x2111, 0x7111"
    })
    void resetLeavesItsEdgesUntilAClear(int bit, int during, int after) {
        PrbsBench quad = gtm();
        assertThat(quad.read(0x5D)).isEqualTo(0x5555);
        assertThat(quad.write(0x40, 0x100).write(0x40, bit).read(0x5D)).isEqualTo(during);
        assertThat(quad.pass(1).read(0x5D)).isEqualTo(after);
        assertThat(quad.write(0x40, 0x100).read(0x5D)).isEqualTo(0x1111);
    }

    @Test
    void insertedErrorShowsForOneSecondAndStaysInTheStatus() {
        PrbsBench quad = gtm().write(0x40, 0x130).pass(2).write(0x40, 0x04000030);
        assertThat(quad.pass(1).errors(2)).isEqualTo(1);
        assertThat(quad.pass(1).errors(2)).isZero();
        assertThat(quad.read(0x5D)).isEqualTo(0x00401111);
    }

    @ParameterizedTest
    @CsvSource({
        "ber=1e-6,         0,          56420,       0x00201111",
        "unplugged,        0,          28210000000, 0x00201111",
        "zeros,            0,          0,           0x02001111",
        "crossed_polarity, 0,          28210000000, 0x00201111",
        "crossed_polarity, 0x01000000, 0,           0x1111",
        "crossed_polarity, 0x02000000, 0,           0x1111",
        "crossed_polarity, 0x03000000, 28210000000, 0x00201111",
        "unplugged,        0x20000000, 0,           0x1111",
        "zeros,            0x40000000, 0,           0x1111"
    })
    void laneFaultHitsThatLaneUnlessItsSettingsAvoidIt(String fault, int laneWord, long errors, int status) {
        PrbsBench quad = gtm(fault + "@gt2.lane1")
                .write(0x42, laneWord)
                .write(0x40, 0x130)
                .pass(100_000);
        assertThat(quad.errors(1)).isCloseTo(errors, within(Math.min(1, errors)));
        assertThat(quad.read(0x5D)).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "no_pll_lock, 0x0001, 0",
        "stuck_reset, 0x0011, 440781250",
        "no_power_good, 0x1110, 440781250",
        "wrong_rate=2, 0x1111, 431965625"
    })
    void quadFaultOutlastsAReset(String fault, int status, int words) {
        PrbsBench quad = gtm(fault + "@2").write(0x40, 0x31).pass(2).write(0x40, 0x130);
        assertThat(quad.read(0x5D) & 0xFFFF).isEqualTo(status);
        assertThat(quad.read(0x50)).isEqualTo(words);
    }

    @Test
    void watchdogAlarmTurnsTheQuadOffAndEndsItsDraw() {
        PrbsBench quad = gtm().write(0x40, 0x10000030);
        Sensor power = LoadedCard.sensor(quad.card, "Total_Power", Sensor.Quantity.POWER);
        assertThat(power.read().value().orElseThrow()).isBetween(34.0, 36.0);
        RawIp.of(quad.card, Designs.SIM, "krnl_verify").write(0x13, 0x00210110);
        assertThat(quad.pass(100).read(0x40)).isEqualTo(0x10000000);
        assertThat(power.read().value().orElseThrow()).isLessThan(33);
    }

    @Test
    void gtfCountsWholeSecondsFromTheClearAndShowsThemOnlyWhenLatched() {
        PrbsBench quad = new PrbsBench(Designs.LEGACY, 2, "ber=1e-9@2.3")
                .write(0x40, 0x130)
                .pass(100);
        assertThat(quad.wide(0x50)).isZero();
        quad.write(0x40, 0x230).pass(5);
        assertThat(quad.wide(0x5C)).isEqualTo(quad.wide(0x4E)).isEqualTo(99 * 322_265_625L);
        assertThat(quad.wide(0x5E)).isBetween(1020L, 1021L);
        assertThat(List.of(quad.read(0x60), quad.read(0x61), quad.read(0x62)))
                .containsExactly(100, 0x00801111, 0x01249249);
    }

    @Test
    void gtfLaneResetDropsThatLaneAndTheQuadsDoneBit() {
        PrbsBench quad = new PrbsBench(Designs.LEGACY, 2).write(0x40, 0x100).write(0x63, 0x8);
        assertThat(List.of(quad.read(0x61), quad.read(0x62), quad.read(0x63)))
                .containsExactly(0x1211, 0x01249249, 0x01289292);
    }

    @Test
    void gtPrbsCountsErroredWordsAndNoTransmittedOnes() {
        PrbsBench quad = new PrbsBench(Designs.LEGACY, 0, "unplugged@0.1", "zeros@0.2");
        assertThat(quad.read(0x20)).isEqualTo(0x4E);
        quad.write(0x20, 0x730).write(0x20, 0x08000030).pass(20);
        assertThat(quad.read(0x20)).isEqualTo(0x4A07E);
        assertThat(List.of(quad.wide(0x28), quad.wide(0x32), quad.wide(0x3E))).containsExactly(0L, 0L, 1L);
        assertThat(List.of(quad.wide(0x34), quad.wide(0x36)))
                .allSatisfy(words -> assertThat(words).isCloseTo(7_812_500_000L, within(500_000L)));
        assertThat(quad.write(0x20, 0x10).wide(0x34)).isZero();
    }

    @Test
    void gtLpbkKeepsOnlyTheSettingsItHas() {
        PrbsBench quad = new PrbsBench(Designs.LEGACY, 1).write(0x24, -1).write(0x20, -1);
        assertThat(List.of(quad.read(0x20), quad.read(0x24))).containsExactly(0, 0x017E03FF);
    }
}
