package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.xbtest.sim.MemoryBench.ALTERNATE;
import static org.xbtest.sim.MemoryBench.CLEAR;
import static org.xbtest.sim.MemoryBench.ONLY_RD;
import static org.xbtest.sim.MemoryBench.ONLY_WR;
import static org.xbtest.sim.MemoryBench.SIMULTANEOUS;
import static org.xbtest.sim.MemoryBench.STOP;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.device.Sensor;
import org.xbtest.ip.map.VerifyRegisters;

class MemoryModelTest {
    private static final String HBM = "krnl_memtest_hbm_64_00";

    @ParameterizedTest
    @CsvSource({
        "krnl_memtest_ddr_02_00, 0x001C0012, 0x00010001, 6, 11250, 215",
        "krnl_memtest_ddr_02_00, 0x001C0022, 0x00010001, 9, 11500, 720",
        "krnl_memtest_ddr_02_00, 0x001C0032, 0x00020002, 6, 4600, 565",
        "krnl_memtest_ddr_02_00, 0x001C0032, 0x00020002, 9, 4600, 2585",
        "krnl_memtest_hbm_64_00, 0x001C0002, 0x00010002, 6, 5720, 85",
        "krnl_memtest_hbm_64_00, 0x001C0002, 0x00010002, 9, 5720, 1065",
        "krnl_memtest_hbm_64_00, 0x001C0012, 0x00010002, 6, 11900, 85",
        "krnl_memtest_hbm_64_00, 0x001C0022, 0x00020002, 9, 11000, 1065",
        "krnl_memtest_hbm_64_00, 0x001C0032, 0x00020002, 6, 4450, 225",
        "krnl_memtest_hbm_64_00, 0x001C0032, 0x00020002, 9, 4450, 2685"
    })
    void nominalSettingsGiveTheMiddleOfEachBand(
            String ip, int control, int outstanding, int word, int mbps, int nanos) {
        MemoryBench bench = new MemoryBench(new LoadedCard(Designs.V80), Designs.V80, ip, 1);
        bench.set(11, outstanding).control(control).pass(2.5);
        assertThat(bench.mbps(word)).isCloseTo(mbps, withinPercentage(5));
        assertThat(bench.nanos(word)).isCloseTo(nanos, withinPercentage(2));
    }

    @Test
    void alternatingPassesTakeTurnsAndShareTheTime() {
        MemoryBench bench = MemoryBench.ddr().control(ALTERNATE).pass(1.1);
        assertThat(bench.status(9)).isZero();
        double written = 0;
        for (int second = 0; second < 20; second++) {
            written += bench.pass(1).mbps(6);
        }
        assertThat(written / 20).isBetween(5461.0, 5917.0);
        assertThat(bench.errors()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 190.7", "32, 6103.5", "127, 11250"})
    void rateLimitCapsTheSpeed(int rate, double mbps) {
        MemoryBench bench =
                MemoryBench.ddr().set(9, rate).control(ONLY_WR | 1 << 16).pass(2.5);
        assertThat(bench.mbps(6)).isCloseTo(mbps, withinPercentage(0.1));
        assertThat(bench.status(9)).isZero();
    }

    @Test
    void fewOutstandingOrShortBurstsAreSlower() {
        assertThat(MemoryBench.ddr().set(11, 0x1FF).control(ONLY_RD).pass(2.5).mbps(9))
                .isBetween(1000.0, 9204.0);
        assertThat(MemoryBench.ddr().set(5, 1).control(0x00100012).pass(2.5).status(6) / 8192.0)
                .isBetween(1000.0, 9000.0);
    }

    @Test
    void updateWaitsForThePassAndTakesTheShadowsOfThatMoment() {
        MemoryBench bench = MemoryBench.ddr().control(ONLY_WR);
        assertThat(bench.updated()).isTrue();
        assertThat(bench.control(ONLY_RD | 1 << 17).set(10, 32).pass(1.4).updated())
                .isFalse();
        assertThat(bench.pass(0.1).updated()).isTrue();
        assertThat(bench.set(10, 1).pass(10).mbps(9)).isCloseTo(6103.5, within(0.1));
        assertThat(bench.errors()).isZero();
    }

    @Test
    void stopEndsIdleAndItsLastSecondStaysForASecond() {
        MemoryBench bench = MemoryBench.ddr().control(ONLY_WR).control(STOP).pass(1.1);
        double first = bench.mbps(6);
        assertThat(bench.updated()).isFalse();
        assertThat(bench.pass(0.8).mbps(6)).isEqualTo(first);
        assertThat(bench.updated()).isTrue();
        assertThat(first + bench.pass(1).mbps(6)).isEqualTo(16384);
        assertThat(bench.pass(1).status(6)).isZero();
    }

    @Test
    void resetCutsTrafficDropsAPendingUpdateAndClearsErrors() {
        MemoryBench bench = MemoryBench.ddr().control(ONLY_RD).pass(0.1).control(ONLY_WR);
        assertThat(bench.errors()).isEqualTo(8);
        bench.control(0x001C0110).control(0x001C0010).pass(3);
        assertThat(List.of(bench.status(0) & 0xF, bench.status(6), bench.status(9)))
                .containsOnly(0);
        assertThat(bench.get(7)).isEqualTo(0x0FFFFFFF);
    }

    @Test
    void controlReadsBackWithoutItsPulses() {
        MemoryBench bench = MemoryBench.ddr();
        assertThat(bench.get(0)).isEqualTo(0x00100000);
        assertThat(bench.control(0x003F1033).get(0)).isEqualTo(0x003F0030);
        assertThat(bench.set(13, 0xF00DF00D).get(13)).isEqualTo(0xF00DF00D);
    }

    @Test
    void secondsCountInIdleChannelsAndWrap() {
        MemoryBench bench = MemoryBench.ddr();
        assertThat(bench.pass(65535.5).status(0)).isEqualTo(0xFFFF8000);
        assertThat(bench.pass(1).status(0)).isZero();
    }

    @Test
    void bulkStatusHasEveryChannelWithItsOwnBase() {
        MemoryBench bench = new MemoryBench(new LoadedCard(Designs.V80), Designs.V80, HBM, 63);
        bench.control(ONLY_WR).pass(86_400).ip.command(3);
        assertThat(bench.ip.word(16 * 63 + 2)).isEqualTo(0xE0000000);
        assertThat(bench.ip.word(16 * 63 + 3)).isEqualTo(0x47);
        assertThat(bench.ip.word(16 * 63 + 6)).isCloseTo(3046400, withinPercentage(1));
        assertThat(bench.ip.word(16 * 62 + 6)).isZero();
        assertThat(bench.status(2)).isEqualTo(0xE0000000);
    }

    @Test
    void memoryOutsideTheChannelKeepsNothing() {
        MemoryBench bench = MemoryBench.ddr();
        bench.ip.point(2, 0);
        assertThat(bench.control(ALTERNATE).pass(3).errors()).isEqualTo(8);
    }

    @Test
    void readingBeyondWhatWasWrittenIsARepeatedState() {
        MemoryBench bench =
                MemoryBench.ddr().set(7, 0x07FFFFFF).control(ONLY_WR).control(ONLY_RD);
        assertThat(bench.pass(1.3).errors()).isZero();
        assertThat(bench.pass(0.3).errors()).isEqualTo(8);
    }

    @Test
    void simultaneousModeReadsItsPrewrittenHalf() {
        MemoryBench bench = MemoryBench.ddr()
                .set(7, 0x07FFFFFF)
                .set(8, 0x07FFFFFF)
                .set(2, 2)
                .control(ONLY_WR);
        assertThat(bench.set(2, 0).set(4, 2).control(SIMULTANEOUS).pass(10).errors())
                .isZero();
    }

    @Test
    void patternsAndUnequalBurstsBreakThePrbsChain() {
        assertThat(MemoryBench.ddr().control(ALTERNATE | 1 << 21).pass(3).errors())
                .isEqualTo(2);
        assertThat(MemoryBench.ddr().set(6, 31).control(ALTERNATE).pass(3).errors())
                .isEqualTo(2);
        assertThat(MemoryBench.ddr()
                        .set(6, 31)
                        .control(ALTERNATE & ~(1 << 20))
                        .pass(9)
                        .errors())
                .isZero();
    }

    @Test
    void watchdogAlarmStopsTheTrafficAndItsPower() {
        MemoryBench bench = MemoryBench.ddr();
        double rest = bench.loaded.watts();
        bench.loaded.verify.write(0x13, VerifyRegisters.ENABLED.mask());
        assertThat(bench.control(ONLY_WR).pass(3).loaded.watts()).isGreaterThan(rest);
        assertThat(bench.pass(60).loaded.watts()).isEqualTo(rest);
        assertThat(bench.status(6)).isZero();
    }

    @Test
    void allMemoriesAndFullToggleStayBelowEveryCriticalLimit() {
        LoadedCard card = new LoadedCard(Designs.V80);
        card.toggle(512);
        double toggling = card.watts();
        for (Ip ip : Designs.V80.ips(IpKind.MEMORY)) {
            ip.channels().forEach(each -> new MemoryBench(card, Designs.V80, ip.name(), each.index()).control(ONLY_WR));
        }
        card.pass(600);
        assertThat(card.watts() - toggling).isBetween(3.0, 10.0);
        assertThat(card.celsius()).isLessThan(100);
        assertThat(card.value("12V_AUX2", Sensor.Quantity.CURRENT)).isLessThan(12.75);
        assertThat(card.value("12V_PEX", Sensor.Quantity.CURRENT)).isLessThan(5.75);
    }

    @Test
    void badCellShowsWhenAReadReachesItAndStaysUntilCleared() {
        MemoryBench bench = MemoryBench.ddr("bad_cell=17179869183@DDR.ch1").control(ALTERNATE);
        assertThat(bench.pass(2.8).errors()).isZero();
        assertThat(bench.pass(0.2).errors()).isEqualTo(2);
        assertThat(bench.pass(1).status(1)).isEqualTo(1);
        assertThat(bench.control(0x001C0000 | CLEAR).pass(1).errors()).isZero();
        assertThat(bench.pass(1000).status(1)).isEqualTo(128);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bad_cell=8589934592", "aliased_address_line=33"})
    void faultOutsideTheBlockIsNotSeen(String fault) {
        MemoryBench bench = MemoryBench.ddr(fault + "@DDR").set(7, 0x07FFFFFF).set(8, 0x07FFFFFF);
        assertThat(bench.control(ALTERNATE).pass(10).errors()).isZero();
        assertThat(bench.set(7, 0x0FFFFFFF)
                        .set(8, 0x0FFFFFFF)
                        .control(ALTERNATE)
                        .pass(10)
                        .errors())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"bad_cell, 2", "stuck_data_bit, 2", "aliased_address_line, 2", "lost_writes, 8"})
    void dataFaultFailsItsOwnChannelOnlyAndOnlyOnReads(String fault, int errors) {
        assertThat(MemoryBench.ddr(fault + "@DDR.ch1")
                        .control(ALTERNATE)
                        .pass(3)
                        .errors())
                .isEqualTo(errors);
        assertThat(MemoryBench.ddr(fault + "@DDR.ch0")
                        .control(ALTERNATE)
                        .pass(3)
                        .errors())
                .isZero();
        assertThat(MemoryBench.ddr(fault).control(ONLY_WR).pass(3).errors()).isZero();
    }

    @Test
    void speedAndLatencyFaultsScaleTheirFigures() {
        MemoryBench bench = MemoryBench.ddr("low_bandwidth=50", "high_latency=200")
                .control(ONLY_WR)
                .pass(2.5);
        assertThat(bench.mbps(6)).isCloseTo(5625, within(1.0));
        assertThat(bench.nanos(6)).isCloseTo(430, within(1.0));
    }

    @Test
    void stalledChannelLooksHealthyButMovesNothing() {
        MemoryBench bench =
                MemoryBench.ddr("stalled_channel").control(ALTERNATE).pass(4.5);
        assertThat(List.of(bench.status(0), bench.status(6), bench.status(9))).containsExactly(0x00040001, 0, 0);
    }

    @Test
    void frozenTimerKeepsItsLastFigures() {
        MemoryBench bench = MemoryBench.ddr("frozen_timer=3")
                .control(ONLY_WR)
                .pass(4)
                .control(STOP)
                .pass(10);
        assertThat(bench.status(0)).isEqualTo(0x00038001);
        assertThat(bench.mbps(6)).isCloseTo(11250, within(1.0));
    }
}
