package org.xbtest.testcase.gtmac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.xbtest.testcase.gtmac.MacFiles.BLOCK;
import static org.xbtest.testcase.gtmac.MacFiles.file;
import static org.xbtest.testcase.gtmac.MacFiles.gt;
import static org.xbtest.testcase.gtmac.MacFiles.matched;
import static org.xbtest.testcase.gtmac.MacFiles.verdicts;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.design.IpKind;
import org.xbtest.device.Card;
import org.xbtest.device.Clock;
import org.xbtest.ip.mac.GtMac;
import org.xbtest.ip.map.MacCounter;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;

class MacRunTest {
    private static final String PAIRS = "'0': {'tx_mapping': 1%s}, '1': {'tx_mapping': 0%s}";

    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "unplugged, ETH_007",
        "unplugged, ETH_014",
        "bad_fcs, ETH_004",
        "bad_fcs, ETH_024",
        "dropped_frames, ETH_024",
        "dropped_frames, ETH_025",
        "corrected_fec, ETH_004",
        "uncorrected_fec, ETH_004",
        "link_flap, ETH_014",
        "crossed_polarity, ETH_007",
        "slow_generator, ETH_902"
    })
    void aFaultFailsItsLaneAlone(String fault, String id) {
        Ran ran = lab.cannedOn("sim", "gt_mac", "--sim-fault", fault + "@gt1.lane2")
                .exits(1);
        assertThat(ran.lines(id)).isNotEmpty().allMatch(line -> line.contains("GT_MAC[1]    :: Lane[2] :: "));
        assertThat(verdicts(ran, 0)).doesNotContain("FAIL");
        assertThat(verdicts(ran, 1)).isEqualTo("PASS+PASS,PASS+PASS,FAIL+FAIL,PASS+PASS");
    }

    @Test
    void foreignFramesAreOnlyMentioned() {
        Ran ran = lab.test(matched(""), "--sim-fault", "foreign_frames@0.1").exits(0);
        assertThat(ran.lines("ETH_908")).singleElement().asString().contains("Lane[1]");
    }

    @Test
    void foreignFramesAloneDrawACriticalWarning() {
        Ran ran = lab.test(file(gt(0, BLOCK, "", "")), "--sim-cabling", "switch", "--sim-fault", "foreign_frames");
        assertThat(ran.lines("ETH_909")).hasSize(4);
    }

    @Test
    void aShortRunIsToldHowLongItTakesToProveItsLoss() {
        // 1,500,000 frames a second for 3 s: 2.996 / 4.5e6, and 2.996e9 frames for 1e-9.
        Ran ran = lab.test(matched("'1': {'packet_cfg': 1024, 'frame_loss_threshold': 1e-9}"))
                .exits(0);
        assertThat(ran.lines("ETH_945").get(1)).contains("6.66e-07");
        assertThat(ran.lines("ETH_946")).singleElement().asString().contains("Lane[1]", "1998 s");
    }

    @Test
    void halfTheTrafficOnlyWarns() {
        assertThat(lab.test(matched(""), "--sim-fault", "slow_generator=50@0.0")
                        .exits(0)
                        .lines("ETH_042"))
                .hasSize(2);
    }

    @Test
    void invertingTheTransmitterMendsCrossedWires() {
        lab.test(matched("'3': {'gt_tx_polarity': 'Inverted'}"), "--sim-fault", "crossed_polarity@0.3")
                .exits(0);
    }

    @Test
    void aLaneLimitReplacesTheGlobalOne() {
        String json = file(gt(
                0,
                BLOCK,
                "'counter_limits': {'fec_inc_correct_count': 9}",
                "'1': {'counter_limits': {'FEC_INC_CORRECT_COUNT': 8}}"));
        Ran ran = lab.test(json, "--sim-fault", "corrected_fec=9").exits(1);
        assertThat(verdicts(ran, 0)).isEqualTo("PASS,FAIL,PASS,PASS");
        assertThat(ran.lines("ETH_906")).hasSize(3);
    }

    @Test
    void theOverallResultStaysFailed() {
        Ran ran = lab.test(file(gt(0, "[1,'check_status'], " + BLOCK, "", ""))).exits(2);
        assertThat(ran.lines("ETH_901")).hasSize(4);
        assertThat(ran.column("gtmac_gt_0_lane_0.csv", "Test result")).containsExactly("FAIL", "PASS");
        assertThat(ran.column("gtmac_gt_0_lane_0.csv", "Overall result")).containsExactly("FAIL", "FAIL");
    }

    @Test
    void theGuidesLayoutHasARowPerEntry() {
        Ran ran = lab.test(matched("")).exits(0);
        String csv = "gt_mac_gt0_2.csv";
        assertThat(ran.file(csv).get(0).split(",")).hasSize(2 + 46 + 5);
        assertThat(ran.column(csv, "Mode"))
                .containsExactly("conf_25gbe_c74_fec", "clear_status", "run", "check_status");
        assertThat(ran.column(csv, "RX_PAUSE")).containsOnly("");
        assertThat(ran.column(csv, "RX_PACKET_256_511_BYTES"))
                .containsExactly(
                        "",
                        "",
                        "",
                        ran.column("gtmac_gt_0_lane_2.csv", "RX_PACKET_256_511").get(0));
        assertThat(ran.column(csv, "RX_MATCHED_BYTES")).isEqualTo(ran.column(csv, "TX_TOTAL_BYTES"));
    }

    @Test
    void aCheckWithNoRunSinceTheLastOneFails() {
        Ran ran = lab.test(file(gt(0, BLOCK + ", [1,'check_status']", "'match_tx_rx': true", "")))
                .exits(1);
        assertThat(ran.errorIds()).contains("ETH_007", "ETH_048");
        assertThat(ran.lines("ETH_022")).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"tx_rst, ETH_016", "rx_rst, ETH_018", "tx_rx_rst, ETH_014"})
    void aResetThatWasNotClearedFails(String mode, String id) {
        String entries = BLOCK.replace("[3,'run']", "[1,'" + mode + "'], [3,'run']");
        assertThat(lab.test(file(gt(0, entries, "", ""))).exits(1).lines(id)).hasSize(4);
    }

    @Test
    void theExpectationSumsAllRunsSinceTheClear() {
        Ran ran = lab.test(file(gt(0, BLOCK.replace("[3,'run']", "[9,'run'], [1,'run']"), "", "")))
                .exits(0);
        assertThat(ran.lines("ETH_042")).isEmpty();
    }

    @Test
    void eachSweepingLaneKeepsItsOwnUtilisation() {
        Ran ran = lab.test(matched("'0': {'packet_cfg': 64}, '1': {'utilisation': 100}, '2': {'utilisation': 1}"))
                .exits(0);
        // 25 Gb/s of sweep frames, 791 bytes on average, for 3 s.
        double atLineRate = 3 * 25e9 / 8 / 811;
        double[] shares = {0, 1, 0.01, 0.5};
        for (int lane = 1; lane < 4; lane++) {
            long sent = Long.parseLong(ran.column("gtmac_gt_0_lane_" + lane + ".csv", "TX_TOTAL_PACKETS")
                    .get(0));
            assertThat(sent / atLineRate / shares[lane]).isCloseTo(1, within(0.02));
        }
        assertThat(ran.column("gtmac_gt_0_lane_0.csv", "RX_PACKET_64_BYTES"))
                .isEqualTo(ran.column("gtmac_gt_0_lane_0.csv", "TX_TOTAL_PACKETS"));
    }

    @Test
    void trafficMayFlowOneWay() {
        String lanes = PAIRS.formatted("", ", 'utilisation': 0")
                + ", '2': {'disable_lane': true}, '3': {'disable_lane': true}";
        Ran ran = lab.test(matched(lanes), "--sim-cabling", "switch").exits(0);
        assertThat(ran.lines("ETH_911")).singleElement().asString().contains("Lane[0]");
        assertThat(ran.lines("ETH_022")).singleElement().asString().contains("Lane[1]");
    }

    @Test
    void aSilentLoopbackLaneMeasuresNothingAndFails() {
        assertThat(verdicts(lab.test(matched("'1': {'utilisation': 0}")).exits(1), 0))
                .isEqualTo("PASS,FAIL,PASS,PASS");
    }

    @Test
    void disablingALaneDisablesItsPartner() {
        Ran ran =
                lab.test(matched(PAIRS.formatted(", 'disable_lane': true", ""))).exits(0);
        assertThat(verdicts(ran, 0)).isEqualTo(",,PASS,PASS");
    }

    @Test
    void aFollowerTakesTheInverseMappingAndLosesThePairedLane() {
        String lanes = "'0': {'tx_mapping': 1, 'packet_cfg': 9000}, '1': {'tx_mapping': 3, 'disable_lane': true},"
                + " '2': {'tx_mapping': 0}, '3': {'tx_mapping': 2}";
        String json = file(gt(0, BLOCK, "'match_tx_rx': true", lanes), gt(1, "", "'mac_to_mac_connection': 0", ""));
        Ran ran = lab.test(json, "--sim-cabling", "switch").exits(0);
        assertThat(verdicts(ran, 0)).isEqualTo("PASS,,PASS,PASS");
        assertThat(verdicts(ran, 1)).isEqualTo("PASS,PASS,PASS,");
    }

    @Test
    void aLossOnADirectCableFailsTheReceivingEnd() {
        Ran ran = lab.cannedOn(
                "sim", "gt_mac_port_to_port", "--sim-cabling", "direct", "--sim-fault", "dropped_frames@1.3");
        assertThat(ran.exits(1).lines("ETH_024"))
                .isNotEmpty()
                .allMatch(line -> line.contains("GT_MAC[1]    :: Lane[3]"));
    }

    @ParameterizedTest
    @CsvSource({"no_rs_fec@1, conf_25gbe_rs_fec, ETH_056", "fixed_rate=10@1, conf_25gbe_no_fec, ETH_049"})
    void aModeThatOneEndLacksStopsBothBeforeAnyEntry(String fault, String mode, String id) {
        String json = file(
                gt(0, BLOCK.replace("conf_25gbe_c74_fec", mode), "", ""), gt(1, "", "'mac_to_mac_connection': 0", ""));
        Ran ran =
                lab.test(json, "--sim-cabling", "direct", "--sim-fault", fault).exits(2);
        assertThat(ran.errorIds()).contains(id, "GEN_020");
        assertThat(ran.lines("CMN_032")).isEmpty();
    }

    @Test
    void aFinalRunLeavesTheTrafficOn() {
        Ran ran = lab.test(file(gt(0, "[1,'conf_10gbe_no_fec'], [1,'run']", "", "")))
                .exits(0);
        assertThat(ran.lines("ETH_912")).hasSize(1);
        assertThat(ran.lines("ETH_900")).singleElement().asString().startsWith("CRIT WARN");
        assertThat(framesInASecond()).isPositive();
    }

    @Test
    void anyOtherEndStopsIt() {
        lab.test(file(gt(0, "[1,'conf_10gbe_no_fec'], [1,'run'], [1,'clear_status']", "", "")))
                .exits(0);
        assertThat(framesInASecond()).isZero();
    }

    private long framesInASecond() {
        Card card = lab.target().card();
        GtMac mac = new GtMac(new org.xbtest.ip.Mailbox(
                lab.target().design().ips(IpKind.GT_MAC).get(0), card, text -> {}));
        card.clock().sleep(100 * Clock.SECOND);
        // 10 Gb/s at half load sends 770,000 sweep frames a second; the test itself ran for one.
        return mac.latch().get(0).get(MacCounter.TX_TOTAL_PACKETS) / 10_000_000;
    }
}
