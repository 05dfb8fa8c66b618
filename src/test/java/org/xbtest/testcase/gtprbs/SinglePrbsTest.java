package org.xbtest.testcase.gtprbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;

class SinglePrbsTest {
    private static final String BLOCK =
            "[1,'conf_25gbe'], [1,'tx_rx_rst'], [1,'clear_status'], [10,'run'], [1,'check_status']";

    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @Test
    void aHealthyQuadPassesWithABoundOnEachLane() {
        // No error in 11 s at 25.78125 Gb/s: 2.996 / 2.836e11.
        assertThat(run(BLOCK, "", "").exits(0).lines("ETH_943")).hasSize(4).allMatch(line -> line.contains("1.06e-11"));
    }

    @ParameterizedTest
    @CsvSource({"ber=1e-6, ETH_063", "unplugged, ETH_057", "zeros, ETH_058", "crossed_polarity, ETH_057"})
    void aLaneFaultFailsThatLaneAlone(String fault, String id) {
        Ran ran = run(BLOCK, "", "", "--sim-fault", fault + "@0.2").exits(1);
        assertThat(ran.lines(id)).singleElement().asString().contains("Lane 2");
        assertThat(ran.lines("ETH_059")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"wrong_rate, ETH_942", "no_pll_lock, ETH_067", "stuck_reset, ETH_065", "no_power_good, ETH_064"})
    void aQuadFaultFailsEveryLane(String fault, String id) {
        Ran ran = run(BLOCK, "", "", "--sim-fault", fault + "@gt0").exits(1);
        assertThat(ran.lines(id)).isNotEmpty();
        assertThat(ran.lines("ETH_060")).hasSize(4);
    }

    @Test
    void anInsertedErrorIsCounted() {
        Ran ran = run(BLOCK.replace("'run'", "'insert_error_lane_3'"), "'prbs_error_threshold': 0", "")
                .exits(1);
        assertThat(ran.lines("ETH_063")).singleElement().asString().contains("Lane 3: 1 words");
    }

    @Test
    void laneMembersMendOrExcuseTheirLane() {
        String lanes =
                "'0': {'gt_rx_polarity': 'Inverted'}, '1': {'disable_lane': true}, '2': {'prbs_error_threshold': 5},"
                        + " '3': {'gt_loopback': 'Near End PMA'}";
        run(
                        BLOCK,
                        "",
                        lanes,
                        "--sim-fault=crossed_polarity@0.0",
                        "--sim-fault=zeros@0.1",
                        "--sim-fault=ber=1e-6@0.2",
                        "--sim-fault=unplugged@0.3")
                .exits(0);
    }

    @Test
    void aRunTooShortForItsThresholdIsToldHowLong() {
        // 2.996e12 bits at 25.78125 Gb/s.
        assertThat(run(BLOCK, "'ber_threshold': 1e-12", "").exits(0).lines("ETH_944"))
                .hasSize(4)
                .allMatch(line -> line.contains("117 s"));
    }

    @Test
    void aCheckWithTheCheckerOffFails() {
        assertThat(run("[1,'check_status']", "", "").exits(1).lines("ETH_061")).hasSize(4);
    }

    @Test
    void refusesWhatCannotBeJudged() {
        assertThat(run(BLOCK.replace("10,", "700000,"), "", "").exits(2).errorIds())
                .contains("CMN_015");
        String off = IntStream.range(0, 4)
                .mapToObj(lane -> "'" + lane + "': {'disable_lane': true}")
                .collect(Collectors.joining(","));
        assertThat(run(BLOCK, "", off).exits(2).errorIds()).contains("ETH_085");
    }

    private Ran run(String entries, String global, String lanes, String... more) {
        return lab.testOn(
                "sim:legacy",
                "{'testcases': {'gt_prbs': {'default': {'global_config': {'test_sequence': [" + entries + "], " + global
                        + "}, 'lane_config': {" + lanes + "}}}}}",
                more);
    }
}
