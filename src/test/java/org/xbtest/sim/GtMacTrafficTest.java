package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GtMacTrafficTest {
    private final MacBench bench = new MacBench(Cabling.LOOPBACK);
    private final RawIp mac = bench.gt(0);

    @ParameterizedTest
    @CsvSource({
        "1, 0x00012840, 7500000, 480000000",
        "1, 0x000F8400, 601202, 615631263",
        "1, 0x0086AE00, 69573, 626159555",
        "0, 0x00006840, 18750000, 1200000000",
        "0, 0x00062C00, 1500000, 1536000000",
        "0, 0x0035D600, 173913, 1565217391",
        "1, 0x00000040, 14880952, 952380952",
        "1, 0x00000400, 1197318, 1226053640",
        "1, 0x00000600, 138581, 1247228381",
        "0, 0x00000040, 37202381, 2380952381",
        "0, 0x00000400, 2993295, 3065134100",
        "0, 0x00000600, 346452, 3118070953"
    })
    void fixedSizesRunAtTheTabulatedRates(int speed, int entry, long frames, long bytes) {
        bench.setAllLanes(0, 15, speed);
        bench.setAllLanes(0, 11, 0x25800040);
        mac.words(1904, entry);
        bench.block(100);
        assertRates(frames, bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 50, 772320, 610905375",
        "0, 50, 1930835, 1527290461",
        "1, 100, 1541307, 1219173859",
        "0, 100, 3853268, 3047934649"
    })
    void sweepsRunAtTheTabulatedRatesAndFillTheBins(int speed, int utilisation, long frames, long bytes) {
        bench.setAllLanes(0, 15, speed);
        writeSweep(speed == 1 ? 10000 : 25000, utilisation);
        bench.block(100);
        assertRates(frames, bytes);
        long passes = mac.statistic(0, 10);
        int[] perPass = {1, 63, 128, 256, 512, 495, 0};
        for (int bin = 0; bin < perPass.length; bin++) {
            assertThat(mac.statistic(0, 10 + bin)).isBetween((passes - 1) * perPass[bin], passes * perPass[bin]);
        }
    }

    private void writeSweep(int megabits, int utilisation) {
        for (int size = 64; size <= 1518; size++) {
            int width = (size + 23) / 4 * 4;
            int delay = utilisation == 100 ? 0 : (int) (100 * width * 0.996 / (utilisation * megabits / 2400.0) - 2.5);
            mac.words(448 + size - 64, delay << 11 | size);
        }
        mac.words(1, 0x05AF01C0);
    }

    private void assertRates(long frames, long bytes) {
        long sent = mac.statistic(0, 41);
        long sentBytes = mac.statistic(0, 42);
        assertThat(sent).isCloseTo(100 * frames, withinPercentage(0.001));
        assertThat(sentBytes).isCloseTo(100 * bytes, withinPercentage(0.001));
        assertThat(List.of(mac.statistic(0, 6), mac.statistic(0, 7), mac.statistic(0, 32), mac.traffic(0x40, 0)))
                .containsOnly(sent);
        assertThat(List.of(mac.statistic(0, 8), mac.statistic(0, 9), mac.traffic(0x48, 0)))
                .containsOnly(sentBytes);
        assertThat(bench.errors(0, 0)).isEmpty();
    }

    @Test
    void scriptMayRunOnPastTheSweepIntoEntriesThatSendNoFrame() {
        writeSweep(25000, 50);
        mac.words(1903, 226_065 << 11, 0);
        mac.words(1, 0x05B101C0);
        bench.block(100);
        // A pass of 226,068 cycles, a pause as long, and 3 cycles for the empty word.
        assertThat(mac.statistic(0, 41)).isCloseTo(100 * 1_930_835L / 2, withinPercentage(0.005));
    }

    @Test
    void laneWithNoEntriesOrNoFramesSendsNothingAndKeepsItsLink() {
        mac.words(1, 1904);
        mac.words(1904 + 36, 0xFFFFF800);
        bench.block(1);
        assertThat(List.of(mac.statistic(0, 41), mac.statistic(1, 41))).containsOnly(0L);
        assertThat(mac.read(0x15)).isZero();
    }

    @Test
    void runningGeneratorFollowsAChangeToItsScript() {
        bench.configureAndClear();
        mac.command(MacBench.RUN);
        bench.sleep(1);
        mac.words(1904, 0xFFFFF800);
        bench.sleep(1);
        mac.command(MacBench.STATUS);
        assertThat(mac.statistic(0, 41)).isCloseTo(1_500_000, within(100L));
        assertThat(mac.statistic(1, 41)).isCloseTo(3_000_000, within(100L));
    }

    @Test
    void commandsStopTrafficButRegisterReadsDoNot() {
        bench.configureAndClear();
        mac.command(MacBench.RUN);
        bench.sleep(1);
        mac.read(0x14);
        bench.sleep(1);
        mac.command(MacBench.CONFIG);
        bench.sleep(1);
        mac.command(MacBench.STATUS);
        assertThat(mac.statistic(0, 41)).isCloseTo(3_000_000, within(100L));
        assertThat(mac.statistic(0, 0)).isCloseTo(3 * 390_625_000L, withinPercentage(0.1));
        mac.command(MacBench.STATUS);
        assertThat(mac.statistic(0, 41)).isZero();
    }

    @Test
    void statisticsSaturateAndTrafficCountersWrapAt48Bits() {
        mac.words(1904, 0x400);
        bench.block(100_000);
        assertThat(mac.statistic(0, 42)).isEqualTo(0xFFFF_FFFF_FFFFL);
        assertThat(mac.traffic(0x48, 0)).isEqualTo(mac.statistic(0, 41) * 1024 - (1L << 48));
    }

    @Test
    void framesOverTheMtuAreCountedButNotGood() {
        mac.words(1904, 0x0035D600);
        bench.block(1);
        long sent = mac.statistic(0, 41);
        assertThat(bench.errors(0, 0)).isEqualTo(Map.of(26, sent, 27, sent, 37, sent));
        assertThat(mac.statistic(0, 21)).isEqualTo(sent);
        assertThat(List.of(mac.statistic(0, 7), mac.traffic(0x40, 0))).containsOnly(0L);
    }

    @Test
    void filterKeepsTheDifferenceFromTheExpectedAddresses() {
        bench.aim(0, 1, 0, 2);
        bench.block(1);
        assertThat(List.of(mac.traffic(0x50, 1), mac.traffic(0x58, 1), mac.traffic(0x68, 1)))
                .containsOnly(mac.statistic(1, 41));
        assertThat(mac.traffic(0x40, 1)).isZero();
        assertThat(List.of(mac.traffic(0x60, 1), mac.traffic(0x70, 1))).containsOnly(0x0300_0000_0000L);
    }

    @Test
    void resetsShowInStatusLeaveErrorsAndOnlyTheRxOneZeroesTrafficCounters() {
        bench.block(1);
        mac.command(0x280000);
        assertThat(mac.read(0x15)).isEqualTo(0x0F0F);
        assertThat(mac.traffic(0x40, 0)).isPositive();
        bench.sleep(1);
        assertThat(mac.read(0x14)).isZero();
        mac.write(0x15, 0);
        mac.command(0x480000);
        assertThat(mac.read(0x15)).isEqualTo(0x0FF0);
        assertThat(mac.traffic(0x40, 0)).isZero();
        mac.write(0x15, 0);
        assertThat(mac.read(0x15)).as("the links are still down").isEqualTo(0x0F00);
        mac.command(MacBench.STATUS);
        assertThat(bench.errors(0, 0)).containsOnlyKeys(1, 2);
    }

    @Test
    void rateBitsAreInReverseLaneOrder() {
        mac.words(15, 1);
        bench.configureAndClear();
        assertThat(mac.read(0x14)).isEqualTo(0x8000);
        assertThat(mac.traffic(0x78, 0)).isEqualTo(156_250_000);
    }
}
