package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.design.Design;

class FaultTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "unplugged",
                "bad-fcs",
                "dropped_frames=1",
                "corrected_fec",
                "uncorrected_fec",
                "link_flap",
                "Crossed-Polarity",
                "slow_generator"
            })
    void faultOnOneLaneFailsThatLaneAloneInEveryRun(String fault) {
        MacBench bench = new MacBench(Cabling.LOOPBACK, fault + "@gt1.lane2");
        assertThat(bench.block(1).failedLanes(1)).containsExactly("1.2");
        bench.setAllLanes(1, 14, 7);
        assertThat(bench.block(1).failedLanes(1)).containsExactly("1.2");
    }

    @ParameterizedTest
    @CsvSource({"bad_fcs@1.2, 1", "bad_fcs@GT0, 4", "bad_fcs@1, 4", "bad_fcs, 8", "foreign_frames, 0"})
    void targetIsALaneAGtOrEverywhere(String fault, int failed) {
        assertThat(new MacBench(Cabling.LOOPBACK, fault).block(1).failedLanes(1))
                .hasSize(failed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bad_fcs=7         | 0  | 0 | 7 | {29=7, 30=7}",
                "dropped_frames=7  | 0  | 0 | 7 | {}",
                "corrected_fec=7   | 0  | 7 | 0 | {39=7}",
                "corrected_fec=7   | 13 | 0 | 0 | {3=7, 5=7}",
                "corrected_fec=7   | 0  | 0 | 7 | {29=7, 30=7}",
                "uncorrected_fec=7 | 0  | 7 | 7 | {29=7, 30=7, 40=7}",
                "uncorrected_fec=7 | 13 | 0 | 7 | {4=7, 29=7, 30=7}",
                "uncorrected_fec=7 | 0  | 0 | 7 | {2=7, 29=7, 30=7}"
            })
    void errorsShowInTheCountersOfTheActiveFec(String fault, int rs, int clause74, long lost, String errors) {
        MacBench bench = new MacBench(Cabling.LOOPBACK, fault);
        bench.gt(0).words(13, rs, clause74);
        bench.block(1);
        assertThat(bench.errors(0, 0)).hasToString(errors);
        assertThat(bench.lost(0, 0, 0, 0)).isEqualTo(lost);
    }

    @Test
    void flapLosesFramesUntilTheLinkHasRelockedAndStaysInTheStickyStatus() {
        MacBench bench = new MacBench(Cabling.LOOPBACK, "link_flap=100@0.2").block(3);
        assertThat(bench.lost(0, 2, 0, 2)).isEqualTo(525_000);
        assertThat(bench.gt(0).read(0x15)).isEqualTo(0x400);
        assertThat(bench.gt(0).read(0x14)).isZero();
    }

    @Test
    void invertedPolarityMendsACrossedPairAndBreaksAStraightOne() {
        MacBench bench = new MacBench(Cabling.LOOPBACK, "crossed_polarity@0.0");
        bench.gt(0).words(6, 0x40000B);
        bench.gt(0).words(16 + 6, 0x40000B);
        assertThat(bench.block(1).failedLanes(1)).containsExactly("0.1");
    }

    @Test
    void foreignFramesAreGoodButNotMatched() {
        MacBench bench = new MacBench(Cabling.LOOPBACK, "foreign_frames=40@0.0").block(10);
        RawIp mac = bench.gt(0);
        assertThat(List.of(mac.statistic(0, 7) - mac.traffic(0x40, 0), mac.statistic(0, 34), mac.traffic(0x58, 0)))
                .containsOnly(400L);
    }

    @ParameterizedTest
    @CsvSource({"no_rs_fec@gt1, 0x044", "fixed_rate=10@gt1, 0x2C4", "fixed_rate=25@1, 0x344"})
    void buildOptionsShowInTheFeatureRegister(String fault, int features) {
        MacBench bench = new MacBench(Cabling.LOOPBACK, fault);
        assertThat(bench.gt(0).read(0x05)).isEqualTo(0x244);
        assertThat(bench.gt(1).read(0x05)).isEqualTo(features);
    }

    @Test
    void ipFaultsHitTheNamedIpOnly() {
        MacBench bench =
                new MacBench(Cabling.LOOPBACK, "scratch_stuck@krnl_gt_mac_test0", "wrong_version@krnl_gt_mac_test1");
        bench.gts.forEach(gt -> gt.write(0x10, -1));
        assertThat(bench.gts).extracting(gt -> gt.read(0x10)).containsExactly(0xFFFF0000, 0x0000FFFF);
        assertThat(bench.gts).extracting(gt -> gt.read(0x00)).containsExactly(0x30000, 0x40000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bad_crc              | The faults are unplugged, bad_fcs",
                "bad_fcs=0            | from 1 to",
                "bad_fcs=five         | from 1 to",
                "bad_fcs=99999999999999999999 | from 1 to",
                "unplugged=1          | takes no value",
                "fixed_rate=20        | 10 or 25",
                "bad_fcs@gt2          | no GT MAC IP on GT 2. It has gt0, gt1",
                "ber=0                | a number from 1e-18 to 0.5",
                "ber=1e99             | a number from 1e-18 to 0.5",
                "ber=NaN              | a number from 1e-18 to 0.5",
                "zeros@gt0            | no PRBS IP on GT 0. It has gt2, gt3",
                "stuck_reset@2.1      | must be a GT, such",
                "bad_fcs@0.4          | lanes 0 to 3",
                "bad_fcs@             | must be a GT or a lane",
                "no_rs_fec@gt0.lane1  | must be a GT, such",
                "scratch_stuck@gt0    | It has krnl_verify"
            })
    void faultThatCouldHaveNoEffectIsRefused(String fault, String hint) {
        assertThatThrownBy(() -> SimSetup.of(Designs.SIM, Cabling.LOOPBACK, List.of(fault)))
                .isInstanceOf(BadSimSetup.class)
                .hasMessageContainingAll(fault, hint);
    }

    @Test
    void twoValuesForOnePlaceAreRefused() {
        assertThatThrownBy(() -> SimSetup.of(Designs.SIM, Cabling.LOOPBACK, List.of("bad_fcs=1", "bad_fcs=2@0.1")))
                .hasMessageContaining("gt0.lane1 already has this fault");
    }

    @Test
    void laneFaultNeedsADesignWithAGtMac() {
        Design v80 = Designs.reference("v80");
        assertThatThrownBy(() -> SimSetup.of(v80, Cabling.LOOPBACK, List.of("bad_fcs")))
                .hasMessageContaining("has no GT MAC IP");
    }

    @ParameterizedTest
    @EnumSource
    void faultIsListedAndInTheManual(Fault fault) throws IOException {
        assertThat(Fault.listing()).anyMatch(line -> line.startsWith(fault.label() + "["));
        assertThat(Files.readString(Path.of("docs/virtual-card.md"))).contains("| `" + fault.label() + "`");
    }
}
