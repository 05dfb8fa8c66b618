package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CablingTest {
    private static MacBench portToPort(Cabling cabling, String... faults) {
        MacBench bench = new MacBench(cabling, faults);
        for (int lane = 0; lane < 4; lane++) {
            bench.pair(0, lane, 1, lane);
        }
        return bench;
    }

    @ParameterizedTest
    @EnumSource(names = {"DIRECT", "SWITCH"})
    void pairedIpsThatStartApartMatchExactlyAndSeeNothingElse(Cabling cabling) {
        MacBench bench = portToPort(cabling);
        bench.configureAndClear();
        bench.gt(0).command(MacBench.RUN);
        bench.sleep(0.25);
        bench.gt(1).command(MacBench.RUN);
        bench.sleep(1);
        bench.all(MacBench.STOP);
        bench.all(MacBench.STATUS);
        for (int gt = 0; gt < 2; gt++) {
            for (int lane = 0; lane < 4; lane++) {
                assertThat(bench.lost(gt, lane, 1 - gt, lane)).isZero();
                assertThat(bench.gt(gt).statistic(lane, 6))
                        .isPositive()
                        .isEqualTo(bench.gt(1 - gt).statistic(lane, MacBench.TX_FRAMES));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"15, 1", "14, 7", "13, 13"})
    void cableCarriesNothingBetweenUnequalRatesOrFecs(int word, int value) {
        MacBench bench = portToPort(Cabling.DIRECT);
        bench.setAllLanes(1, word, value);
        bench.block(1);
        for (RawIp gt : bench.gts) {
            assertThat(gt.read(0x14) & 0xFFF).isEqualTo(0xF00);
            assertThat(gt.statistic(0, 6)).isZero();
        }
    }

    @Test
    void txResetDropsTheLinksAtTheFarEndOnly() {
        MacBench bench = portToPort(Cabling.DIRECT);
        bench.configureAndClear();
        bench.gt(0).command(0x280000);
        assertThat(bench.gt(0).read(0x15)).isEqualTo(0x00F);
        assertThat(bench.gt(1).read(0x15)).isEqualTo(0xF00);
    }

    @Test
    void unpluggedLaneTakesDownBothEndsOfItsCable() {
        MacBench bench = portToPort(Cabling.DIRECT, "unplugged@1.2").block(1);
        assertThat(List.of(bench.gt(0).read(0x14), bench.gt(1).read(0x14))).containsOnly(0x400);
    }

    @Test
    void switchNeverReturnsAFrameToItsOwnPort() {
        MacBench bench = new MacBench(Cabling.SWITCH).block(1);
        assertThat(bench.gt(0).read(0x15)).isZero();
        for (int lane = 0; lane < 4; lane++) {
            assertThat(bench.gt(0).statistic(lane, 6)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"0x5DCCBB06, 0xBB0600EE, 32", "0x5DCCBB07, 0xBB0600EE, 33", "0xFFFFFFFF, 0xBB06FFFF, 34"})
    void switchFloodsUnknownMulticastAndBroadcastDestinations(long first, long second, int counter) {
        MacBench bench = new MacBench(Cabling.SWITCH);
        bench.gt(0).words(2, (int) first, (int) second);
        bench.block(1);
        assertThat(List.of(bench.gt(0).statistic(1, counter), bench.gt(1).statistic(3, counter)))
                .containsOnly(bench.gt(0).statistic(0, MacBench.TX_FRAMES));
        assertThat(bench.gt(0).statistic(0, 6)).isZero();
    }

    @Test
    void switchJoinsUnequalPortsAsFarAsTheSlowerCanCarry() {
        MacBench bench = portToPort(Cabling.SWITCH);
        bench.setAllLanes(1, 15, 1);
        bench.setAllLanes(1, 14, 7);
        bench.gt(0).words(1904, 0x000F8400);
        bench.block(1);
        assertThat(List.of(bench.lost(1, 0, 0, 0), bench.lost(0, 0, 1, 0), bench.lost(0, 1, 1, 1)))
                .containsOnly(0L);
        assertThat(bench.gt(1).traffic(0x40, 1)).isCloseTo(1_197_318, within(100L));
    }

    @ParameterizedTest
    @CsvSource({"9216, true", "9218, false"})
    void switchDropsFramesOver9216Bytes(int size, boolean arrives) {
        MacBench bench = portToPort(Cabling.SWITCH);
        bench.setAllLanes(1, 11, 0x25800040);
        bench.gt(0).words(1904, 1536 + (size - 9000) / 2);
        bench.block(1);
        assertThat(bench.gt(1).statistic(0, 6)).isEqualTo(arrives ? bench.gt(0).statistic(0, MacBench.TX_FRAMES) : 0);
    }
}
