package org.xbtest.testcase.multiprbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.ip.prbs.QuadCounts;
import org.xbtest.ip.prbs.QuadTxCounts;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Tap;

class MultiPrbsTest {
    private static final String START = "[1,'conf_gt'], [1,'tx_rx_rst'], [1,'clear_status'], ";
    private static final String BLOCK = START + "[10,'run'], [1,'check_status']";
    private static final String CSV = "gtmprbs_gt_0.csv";
    private static final int STATUS = 0x800005D;
    private static final int SECONDS = 0x800005C;

    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @Test
    void aHealthyQuadPassesWithABoundOnEachLane() {
        Ran ran = run(BLOCK, "", "").exits(0);
        // No error in 11 s at 56.42 Gb/s: 2.996 / 6.206e11.
        assertThat(ran.lines("ETH_943")).hasSize(4).allMatch(line -> line.contains("4.83e-12"));
        assertThat(ran.lines("ETH_944")).isEmpty();
        assertThat(ran.file(CSV)).hasSize(11);
    }

    @Test
    void aShortRunSaysHowLongWouldDo() {
        // 2.996 / 1e-13 / 56.42e9 = 530.97.
        assertThat(run(BLOCK, "'ber_threshold': 1e-13", "").exits(0).lines("ETH_944"))
                .hasSize(4)
                .allMatch(line -> line.contains(" 531 s"));
    }

    @ParameterizedTest
    @CsvSource({"ber=1e-6, ETH_086", "unplugged, ETH_086", "zeros, ETH_058", "crossed_polarity, ETH_086"})
    void aLaneFaultFailsThatLaneInTheRunTheCheckAndTheCsv(String fault, String id) {
        Ran ran = run(BLOCK, "", "", "--sim-fault", fault + "@0.2").exits(1);
        assertThat(ran.lines(id)).hasSize(2).allMatch(line -> line.contains("Lane 2"));
        assertThat(ran.lines("ETH_013")).hasSize(2);
        assertThat(ran.lines("ETH_059")).hasSize(3);
        assertThat(ran.column(CSV, "Rx[2] Test result")).containsOnly("FAIL");
        assertThat(ran.column(CSV, "Rx[1] Test result")).containsOnly("PASS");
    }

    @ParameterizedTest
    @CsvSource({
        "wrong_rate, ETH_071, 1",
        "no_power_good, ETH_064, 1",
        "no_pll_lock, ETH_067, 4",
        "stuck_reset, ETH_069, 4"
    })
    void aQuadFaultPassesNoLane(String fault, String id, int status) {
        Ran ran = run(BLOCK, "", "", "--sim-fault", fault + "@gt0").exits(status);
        assertThat(ran.lines(id)).isNotEmpty();
        assertThat(ran.lines("ETH_059")).isEmpty();
    }

    @Test
    void aWrongTxRateIsReportedToo() {
        assertThat(run(BLOCK, "", "", "--sim-fault", "wrong_rate=1@gt0").lines("ETH_071"))
                .filteredOn(line -> line.contains("Tx"))
                .hasSize(4);
    }

    @Test
    void noPowerGoodFailsTheResetEntry() {
        Ran ran = run("[1,'conf_gt'], [1,'tx_rx_rst']", "", "", "--sim-fault", "no_power_good@gt0");
        assertThat(ran.exits(1).lines("ETH_013")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"1, ETH_072", "5, ETH_067", "9, ETH_084", "14, ETH_084", "28, ETH_058"})
    void aStickyStatusBitFailsTheCheck(int bit, String id) {
        Tap.on(lab).substituting(read -> reads(read, STATUS) ? read.value() | 1 << bit : read.value());
        Ran ran = run("[1,'conf_gt'], [1,'clear_status'], [3,'check_status']", "", "")
                .exits(1);
        assertThat(ran.errorIds()).contains(id, "ETH_060");
    }

    @Test
    void theStickyErrorBitCountsAsOneError() {
        Tap.on(lab).substituting(read -> reads(read, STATUS) ? read.value() | 1 << 21 : read.value());
        Ran ran = run(BLOCK, "'ber_threshold': 0", "").exits(1);
        assertThat(ran.lines("ETH_086")).singleElement().asString().contains("Lane 1: 1.000e+00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1,'conf_gt'], ", START, START + "[2,'run'], "})
    void anInsertedErrorIsCountedWhereverItStands(String before) {
        Ran ran = run(before + "[1,'insert_error_lane_3'], [1,'check_status']", "'prbs_error_threshold': 0", "");
        assertThat(ran.exits(1).lines("ETH_086")).singleElement().asString().contains("Lane 3: 1.000e+00");
        assertThat(ran.lines("ETH_922")).isEmpty();
    }

    @Test
    void oneSlowSecondIsNotDilutedByALongRun() {
        AtomicInteger samples = new AtomicInteger();
        Tap.on(lab)
                .substituting(
                        read -> read.kind() == Op.Kind.BULK && read.index() == 0 && samples.incrementAndGet() == 90
                                ? read.value() / 100 * 99
                                : read.value());
        Ran ran = run(START + "[100,'run'], [1,'check_status']", "", "").exits(1);
        assertThat(ran.lines("ETH_071")).isNotEmpty().allMatch(line -> line.contains("Lane 0 Rx"));
    }

    @Test
    void aFrozenSecondsCounterFails() {
        Tap.on(lab).substituting(read -> reads(read, SECONDS) && (read.value() & 0xFFFF) > 12 ? 12 : read.value());
        Ran ran = run(BLOCK, "", "").exits(1);
        assertThat(ran.errorIds()).contains("ETH_920");
        assertThat(ran.lines("ETH_059")).isEmpty();
    }

    @Test
    void aRunFailsByItselfAndALaterClearDoesNotMendTheGt() {
        Ran ran = run(START + "[2,'run'], [1,'clear_status']", "", "", "--sim-fault", "ber=1e-6@0.0")
                .exits(1);
        assertThat(ran.errorIds()).contains("ETH_086", "CMN_010");
        assertThat(ran.lines("ETH_900")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1,'conf_gt'], ",
                "[1,'tx_rx_rst'], [1,'conf_gt'], ",
                "[1,'conf_gt'], [1,'tx_rst'], [1,'rx_rst'], [1,'tx_datapath_rst'], [1,'rx_datapath_rst'], "
            })
    void goodHardwarePassesAfterAnySetUp(String before) {
        run(before + "[1,'run'], [1,'check_status']", "'ber_threshold': 0", "").exits(0);
    }

    @Test
    void nothingPassesWithTheCheckerOff() {
        Ran ran = run("[2,'run'], [1,'check_status']", "", "").exits(2);
        assertThat(ran.errorIds()).contains("ETH_921", "ETH_061");
        assertThat(ran.console()).doesNotContain("Diagnosis:");
        assertThat(ran.lines("ETH_060")).hasSize(4);
    }

    @Test
    void laneMembersMendOrExcuseTheirLane() {
        String lanes = "'0': {'gt_rx_polarity': 'Inverted'}, '1': {'disable_lane': true},"
                + " '2': {'prbs_error_threshold': 1e-5}, '3': {'gt_loopback': 'Near End PMA'}";
        String[] faults = Stream.of("crossed_polarity@0.0", "unplugged@0.1", "ber=1e-6@0.2", "unplugged@0.3")
                .flatMap(fault -> Stream.of("--sim-fault", fault))
                .toArray(String[]::new);
        Ran ran = run(BLOCK, "'gt_tx_pre_emph': 63, 'ber_threshold': 1e-10", lanes, faults)
                .exits(0);
        assertThat(ran.column(CSV, "Rx[1] Test result")).containsOnly("DISABLE");
    }

    @Test
    void aLimitThatNoiseMeetsIsPointedOut() {
        assertThat(run(BLOCK, "'prbs_error_threshold': 5", "").lines("ETH_923")).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gtm_prbs  | 0 | 'gt_tx_post_emph': 64 | CMN_015
            gtyp_prbs | 4 | 'gt_tx_post_emph': 32 | CMN_015
            gtm_prbs  | 0 | 'ber_threshold': 2    | CMN_015
            gtm_prbs  | 0 | 'gt_loopback': 'far'  | CMN_001
            gtm_prbs  | 0 | 'colour': 1           | JPR_011
            gtm_prbs  | 4 |                       | ITF_103
            gtf_prbs  | 0 |                       | ITF_103
            gtm_prbs  | 0 | 'lane_0_enable': false, 'lane_1_enable': false, 'lane_2_enable': false, 'lane_3_enable': false | ETH_085
            """)
    void refusesWhatTheHardwareCannotDo(String testCase, String gt, String global, String id) {
        Ran ran = lab.testOn("sim:v80", file(testCase, gt, BLOCK, Objects.toString(global, ""), ""));
        assertThat(ran.exits(2).errorIds()).contains(id);
    }

    @Test
    void gtfPassesWhenHealthyAndCountsAnInsertedError() {
        assertThat(gtf(BLOCK, "").exits(0).lines("ETH_070")).isNotEmpty().allMatch(line -> line.contains("10.3125"));
        Ran ran = gtf(START + "[1,'insert_error_lane_1'], [1,'check_status']", "'ber_threshold': 0");
        assertThat(ran.exits(1).lines("ETH_086")).isNotEmpty().allMatch(line -> line.contains("Lane 1: 1.000e+00"));
        assertThat(ran.lines("ETH_922")).isEmpty();
        assertThat(gtf(BLOCK, "'gt_tx_main_cursor': 64").exits(2).errorIds()).contains("CMN_015");
    }

    @ParameterizedTest
    @CsvSource({"7, ETH_068", "15, ETH_080", "24, ETH_082", "25, ETH_083"})
    void gtfJudgesEachLanesOwnStatus(int bit, String id) {
        Tap.on(lab)
                .substituting(read -> read.kind() == Op.Kind.READ && (read.target() & 0x7F) == 0x63
                        ? read.value() ^ 1 << bit
                        : read.value());
        Ran ran = gtf(BLOCK, "");
        assertThat(ran.status()).isNotZero();
        assertThat(ran.lines(id)).isNotEmpty().allMatch(line -> line.contains("Lane 1"));
    }

    @Test
    void aTxCounterThatWrappedStillGivesItsRate() {
        LaneTally tally = new LaneTally(Family.GTM, new QuadPlan.Lane(0, true, 0, 1e-9));
        tally.add(new QuadCounts.Lane(440_781_250, 0), 0x1111);
        long words = 440_781_250L * 700_000 % (1L << 48);
        assertThat(tally.check(0x1111, new QuadTxCounts(List.of(words), 700_000, 700_000)))
                .noneMatch(finding -> finding.severity().failsRun());
    }

    private static boolean reads(Tap.Read read, int register) {
        return read.kind() == Op.Kind.READ && read.target() == register;
    }

    private Ran gtf(String entries, String global) {
        return lab.testOn("sim:legacy", file("gtf_prbs", "default", entries, global, ""));
    }

    private Ran run(String entries, String global, String lanes, String... more) {
        return lab.testOn("sim:v80", file("gtm_prbs", "0", entries, global, lanes), more);
    }

    private static String file(String testCase, String gt, String entries, String global, String lanes) {
        return "{'testcases': {'" + testCase + "': {'" + gt + "': {'global_config': {'test_sequence': [" + entries
                + "], " + global + "}, 'lane_config': {" + lanes + "}}}}}";
    }
}
