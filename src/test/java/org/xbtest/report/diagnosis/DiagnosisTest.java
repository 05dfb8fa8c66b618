package org.xbtest.report.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xbtest.design.IpKind;
import org.xbtest.device.Clock;
import org.xbtest.report.model.ResultReader;
import org.xbtest.report.model.RunResult.Diagnosis;
import org.xbtest.sim.Fault;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Tap;

/** Every fault of the virtual card, against every test that should see it. */
class DiagnosisTest {
    /** Fault, test, exit status, the part to blame, and words of the true cause. */
    private static final String MATRIX = """
            unplugged@1.2 | gt_mac | 1 | gt_mac 1 lane[2] | unplugged
            unplugged@gt1 | gt_mac | 1 | gt_mac 1 | unplugged
            unplugged@2.1 | gtm_prbs | 1 | gtm_prbs 2 lane[1] | unplugged
            unplugged@gt3 | gtyp_prbs | 1 | gtyp_prbs 3 | unplugged
            crossed_polarity@0.3 | gt_mac | 1 | gt_mac 0 lane[3] | crossed polarity
            crossed_polarity@3.0 | gtyp_prbs | 1 | gtyp_prbs 3 lane[0] | crossed polarity
            bad_fcs@0.1 | gt_mac | 1 | gt_mac 0 lane[1] | FCS
            dropped_frames@0.1 | gt_mac | 1 | gt_mac 0 lane[1] | dropped
            corrected_fec@0.1 | gt_mac | 1 | gt_mac 0 lane[1] | marginal link
            uncorrected_fec@0.1 | gt_mac | 1 | gt_mac 0 lane[1] | uncorrected FEC
            link_flap@0.1 | gt_mac | 1 | gt_mac 0 lane[1] | flaps
            slow_generator@0.1 | gt_mac | 1 | gt_mac 0 lane[1] | slow packet generator
            fixed_rate@gt1 | gt_mac | 2 | gt_mac 1 | fixed rate
            no_rs_fec@gt0 | RS_FEC | 2 | gt_mac 0 | RS-FEC
            ber@2.3 | gtm_prbs | 1 | gtm_prbs 2 lane[3] | bit errors
            ber@3.3 | gtyp_prbs | 1 | gtyp_prbs 3 lane[3] | bit errors
            zeros@2.0 | gtm_prbs | 1 | gtm_prbs 2 lane[0] | zeros
            wrong_rate@gt2 | gtm_prbs | 1 | gtm_prbs 2 | reference clock
            no_pll_lock@gt3 | gtyp_prbs | 4 | gtyp_prbs 3 | PLL
            stuck_reset@gt3 | gtyp_prbs | 4 | gtyp_prbs 3 | stuck in reset
            no_power_good@gt2 | gtm_prbs | 1 | gtm_prbs 2 | supply
            ber@0.2 | legacy:gt_prbs | 1 | gt_prbs 0 lane[2] | bit errors
            unplugged@gt0 | legacy:gt_prbs | 1 | gt_prbs 0 | unplugged
            ber@2.2 | legacy:gtf_prbs | 1 | gtf_prbs 2 lane[2] | bit errors
            bad_cell@HBM.ch2 | memory | 1 | memory HBM channel 2 (HBM[2]) | bad cell
            stuck_data_bit@DDR[1] | memory | 1 | memory DDR DDR[1] | stuck data bit
            aliased_address_line@HBM.ch1 | memory | 1 | memory HBM channel 1 (HBM[1]) | address line
            lost_writes@HBM.ch3 | memory | 1 | memory HBM channel 3 (HBM[3]) | lost writes
            low_bandwidth@HBM.ch0 | memory | 1 | memory HBM channel 0 (HBM[0]) | low bandwidth
            low_bandwidth@HBM | memory | 1 | memory HBM | supply, clock or temperature
            high_latency@DDR[0] | memory | 1 | memory DDR DDR[0] | high latency
            stalled_channel@HBM.ch2 | memory | 1 | memory HBM channel 2 (HBM[2]) | stalled channel
            frozen_timer@HBM | memory | 1 | memory HBM | frozen timer
            bad_cell@HBM[1] | DMA | 1 | dma HBM[1] | bad cell
            stuck_data_bit@HBM[1] | DMA | 1 | dma HBM[1] | stuck data bit
            aliased_address_line@HBM[1] | DMA | 1 | dma HBM[1] | address line
            lost_writes@HBM[1] | DMA | 1 | dma HBM[1] | lost writes
            short_transfer@HBM[1] | DMA | 1 | dma HBM[1] | short transfer
            io_error@HBM[1] | DMA | 1 | dma HBM[1] | I/O error
            low_bandwidth@HBM[1] | DMA | 1 | dma HBM[1] | low bandwidth
            narrow_link=1 | DMA | 1 | PCIe link | narrow
            narrow_link | verify | 0 | PCIe link | narrow
            stuck_data_bit@ram0 | mmio | 1 | mmio | stuck data bit
            aliased_address_line=11@ram0 | mmio | 1 | mmio | address line
            lost_writes@ram0 | mmio | 1 | mmio | lost writes
            scratch_stuck@krnl_powertest_slr0 | verify | 1 | krnl_powertest_slr0 | stuck scratch
            wrong_version@krnl_powertest_slr0 | verify | 2 | krnl_powertest_slr0 | wrong version
            stuck_mailbox=10@krnl_powertest_slr0 | power | 4 | krnl_powertest_slr0 | stuck mailbox
            load_lost=15 | power | 1 | power | load lost
            no_load | power | 0 | power | no load
            dead_sensor=10 | power | 4 | sensors | dead sensor
            stalled_sensor=10 | power | 4 | sensors | stalled sensor
            lost_firmware=10 | power | 4 | sensors | lost firmware
            overheating | power | 4 | card | overheating
            clock_throttling | power | 0 | card | throttling
            card_removed=10 | power | 4 | card | removed
            """;

    private static final String BLOCK = "[1,'conf_%s'], [1,'clear_status'], [3,'run'], [1,'check_status']";
    private static final Map<String, String> OWN_TESTS = Map.of(
            "RS_FEC",
            macs(port(0, BLOCK.formatted("25gbe_rs_fec"), "")),
            "DMA",
            "{'testcases': {'dma': {'global_config': {'check_bw': true, 'stop_on_error': true, 'test_sequence': [[1, 'HBM[1]']]}}}}");

    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    static Stream<String> matrix() {
        return MATRIX.lines();
    }

    @ParameterizedTest
    @MethodSource("matrix")
    void namesThePartAndIncludesTheTrueCause(String row) throws IOException {
        String[] cells = row.split(" \\| ");
        String[] fault = {"--sim-fault", cells[0]};
        Ran ran = OWN_TESTS.containsKey(cells[1])
                ? lab.test(OWN_TESTS.get(cells[1]), fault)
                : lab.cannedOn(
                        cells[1].startsWith("legacy:") ? "sim:legacy" : "sim", cells[1].replace("legacy:", ""), fault);
        List<Diagnosis> found = diagnoses(ran.exits(Integer.parseInt(cells[2])));
        assertThat(found).as(row).isNotEmpty().extracting(Diagnosis::part).containsOnly(cells[3]);
        assertThat(found.stream().flatMap(one -> one.candidates().stream()))
                .as(row)
                .anyMatch(cause -> cause.contains(cells[4]));
        assertThat(ran.lines("GEN_907").get(0)).contains(cells[3]);
    }

    @Test
    void theMatrixHasEveryFaultThatDoesHarm() {
        Set<String> covered = matrix().map(row -> row.split("[@= ]")[0]).collect(Collectors.toSet());
        assertThat(Arrays.stream(Fault.values()).map(Fault::label).filter(name -> !covered.contains(name)))
                .containsExactly("foreign_frames");
    }

    @Test
    void aHealthyCardGetsNoneEvenAmongForeignFrames() throws IOException {
        assertThat(diagnoses(lab.cannedOn("sim", "stress", "--sim-fault", "foreign_frames")
                        .exits(0)))
                .isEmpty();
    }

    @Test
    void aCableToAnotherPortIsNamed() throws IOException {
        String block = BLOCK.formatted("25gbe_no_fec");
        Ran ran = lab.test(macs(port(0, block, ""), port(1, block, "")), "--sim-cabling", "direct")
                .exits(1);
        assertThat(diagnoses(ran).get(2)).satisfies(one -> {
            assertThat(one.code() + " " + one.part()).isEqualTo("miswired gt_mac 0 lane[2]");
            assertThat(one.evidence().get(0)).startsWith("It is wired to gt_mac 1 lane[2]");
        });
    }

    @Test
    void aLinkThatWorksInOnlyOneModeHasAFarEndInThatMode() throws IOException {
        String good = BLOCK.formatted("25gbe_c74_fec");
        String near = port(0, good + ", " + BLOCK.formatted("10gbe_no_fec"), "").replace("true", "false");
        Ran ran = lab.test(
                        macs(near, port(1, good + ", [9,'run']", "").replace("true", "false")),
                        "--sim-cabling",
                        "direct")
                .exits(1);
        assertThat(diagnoses(ran).get(0).code()).isEqualTo("mode_mismatch");
    }

    @Test
    void aSwitchThatReturnsNothingIsNoMissingSignal() throws IOException {
        Ran ran = lab.test(macs(port(0, BLOCK.formatted("25gbe_no_fec"), "")), "--sim-cabling", "switch")
                .exits(1);
        assertThat(diagnoses(ran)).extracting(Diagnosis::code).containsOnly("nothing_arrives");
    }

    @ParameterizedTest
    @CsvSource({"40, true", "0, false"})
    void errorsThatFollowARiseInPowerAreTiedToIt(int toggleRate, boolean tied) throws IOException {
        // The frames matched on lane 0 come up short once the load is on.
        Tap.on(lab)
                .substituting(read -> read.ip().kind() == IpKind.GT_MAC
                                && read.kind() == Op.Kind.READ
                                && read.target() == 0x40
                                && lab.target().card().clock().now() > 30 * Clock.SECOND
                        ? read.value() - 1
                        : read.value());
        String ports = macs(port(0, BLOCK.formatted("25gbe_no_fec") + ", [30,'run'], [1,'check_status']", ""));
        Ran ran = lab.test(ports.replace(
                "{'gt_mac'",
                "{'power': {'global_config': {'test_sequence': [[5, 0], [40, " + toggleRate + "]]}}, 'gt_mac'"));
        assertThat(diagnoses(ran.exits(1)).stream().anyMatch(one -> one.code().equals("load_related")))
                .isEqualTo(tied);
    }

    private static List<Diagnosis> diagnoses(Ran ran) throws IOException {
        return ResultReader.read(ran.directory()).diagnoses();
    }

    private static String port(int gt, String entries, String lanes) {
        return "'" + gt + "': {'global_config': {'match_tx_rx': true, 'test_sequence': [" + entries
                + "]}, 'lane_config': {" + lanes + "}}";
    }

    private static String macs(String... ports) {
        return "{'testcases': {'gt_mac': {" + String.join(", ", ports) + "}}}";
    }
}
