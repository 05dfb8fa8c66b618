package org.xbtest.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Ran;
import org.xbtest.testing.SharedFiles;
import org.xbtest.testing.Tap;

/** Each check of Verify, failed by falsifying the one register that it rests on. */
class VerifyFailuresTest {
    private static final String MAC = "krnl_gt_mac_test0";
    private static final String VERIFY = "krnl_verify";

    private Lab lab;
    private Tap tap;

    @BeforeEach
    void tapTheCard(@TempDir Path folder) {
        lab = new Lab(folder);
        tap = Tap.on(lab);
    }

    @ParameterizedTest
    @CsvSource({
        "v80, krnl_powertest_slr0, 0, 0x40000, VER_002",
        "v80, krnl_powertest_slr0, 0, 0x2000A, VER_002",
        "v80, krnl_powertest_slr0, 0, 0x10005, VER_002",
        "v80, krnl_powertest_slr0, 0, 0x10004, VER_003",
        "v80, krnl_memtest_ddr_02_00, 0, 0x10004, VER_002",
        "v80, krnl_memtest_ddr_02_00, 0, 0x10003, VER_003",
        "v80, krnl_gtm_prbs_test_04_01, 0x8800000, 0x20000, VER_002",
        "v80, krnl_verify, 0, 0x9, VER_003",
        "dual_mac, krnl_gt_mac_test1, 0, 0x20000, VER_002"
    })
    void unsupportedVersionFails(String design, String ip, int register, int version, String id) {
        tap.substituting(read -> read.ofRegister(ip, register) ? version : read.value());
        Ran ran = verify(design);
        assertThat(ran.status()).isNotZero();
        assertThat(ran.lines(id)).singleElement().asString().contains(ip);
        assertThat(ran.lines("VER_008")).singleElement().asString().contains(ip);
        assertThat(tap.ops(ip)).noneMatch(op -> op.is(Op.Kind.WRITE, register | 0x10));
    }

    @Test
    void minorVersionOfTenDoesNotCarryIntoTheMajor() {
        tap.substituting(read -> read.ofRegister(MAC, 0) ? 0x3000A : read.value());
        assertThat(lab.cannedOn("sim", "verify").exits(0).lines("VER_001")).anyMatch(line -> line.contains("3.10"));
    }

    @ParameterizedTest
    @CsvSource({
        "v80, krnl_powertest_slr0, 2, 0, Component ID",
        "v80, krnl_powertest_slr0, 4, 20, SLR",
        "v80, krnl_powertest_slr0, 4, 16, Throttle mode",
        "v80, krnl_powertest_slr0, 4, 28, AIE",
        "dual_mac, krnl_gt_mac_test1, 4, 24, GT index",
        "v80, krnl_gtm_prbs_test_04_01, 5, 24, Number max of GTs",
        "v80, krnl_gtm_prbs_test_04_01, 0x8C00002, 0, Component ID",
        "v80, krnl_gtm_prbs_test_04_01, 0x8C00004, 24, GT index",
        "v80, krnl_gtm_prbs_test_04_01, 0x8C00004, 21, GT Enable",
        "v80, krnl_gtyp_prbs_test_01_00, 0x9000004, 18, GT rate",
        "v80, krnl_gtyp_prbs_test_01_00, 0x9000004, 16, GT IP SEL",
        "v80, krnl_memtest_ddr_02_00, 5, 16, Number of cores",
        "v80, krnl_memtest_ddr_02_00, 6, 0, Memory type",
        "v80, krnl_memtest_hbm_64_00, 0xFE00005, 16, Number of cores",
        "v80, krnl_memtest_hbm_64_00, 0xFE00006, 16, xbtest HW IP channel",
        "v80, krnl_memtest_hbm_64_00, 0xFE00010, 7, Scratch pad read test",
        "v80, krnl_verify, 0x10, 31, Scratch pad read test"
    })
    void oneWrongBitFailsThatFieldAlone(String design, String ip, int register, int bit, String label) {
        tap.substituting(read -> read.value() ^ (read.ofRegister(ip, register) ? 1 << bit : 0));
        Ran ran = verify(design).exits(1);
        assertThat(ran.lines("VER_005")).singleElement().asString().contains(ip, label);
        assertThat(ran.lines("VER_008")).singleElement().asString().contains(ip);
        assertThat(ran.lines("VER_007")).hasSize(lab.target().design().ips().size() - 1);
    }

    @Test
    void stuckScratchKeepsTheTrafficFromStartingAndFreesTheCard() {
        Ran ran = lab.cannedOn("sim", "gt_mac", "--sim-fault", "scratch_stuck@" + MAC)
                .exits(1);
        assertThat(ran.lines("VER_005"))
                .singleElement()
                .asString()
                .containsSubsequence(MAC, "Scratch pad write test", "4294901760", "65535");
        assertThat(tap.ops(MAC)).noneMatch(op -> op.kind() == Op.Kind.COMMAND);
        assertCardReleased();
    }

    @Test
    void scratchPassesFromEitherState() {
        lab.keepingCard().cannedOn("sim", "verify").exits(0);
        lab.cannedOn("sim", "verify").exits(0);
        assertThat(tap.ops(MAC).stream().map(Op::brief)).contains("WRITE 0x10 fffffffe");
    }

    @Test
    void dnaIsShownMostSignificantWordFirst() {
        tap.substituting(
                read -> read.ip().name().equals(VERIFY) && read.target() > 0x20 ? read.target() : read.value());
        assertThat(lab.cannedOn("sim", "verify").exits(0).lines("VER_014"))
                .singleElement()
                .asString()
                .contains("0x00000023_00000022_00000021");
    }

    @Test
    void dnaReadThatNeverEndsFailsAndFreesTheCard() {
        tap.substituting(read -> read.ofRegister(VERIFY, 0x20) ? 1 : read.value());
        Ran ran = lab.cannedOn("sim", "gt_mac").exits(1);
        assertThat(ran.errorIds()).contains("VER_013");
        assertThat(ran.lines("VER_014")).isEmpty();
        assertThat(tap.ops(MAC)).noneMatch(op -> op.kind() == Op.Kind.COMMAND);
        assertCardReleased();
    }

    @Test
    void missingDnaReaderOnlyWarns() {
        tap.substituting(read -> read.ofRegister(VERIFY, 0x20) ? 0 : read.value());
        assertThat(lab.cannedOn("sim", "verify").exits(0).lines("VER_012")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {VERIFY, MAC})
    void ipThatIsNotIdleAbortsTheRunAndIsToldNothing(String busy) {
        tap.substitutingControl((ip, value) -> ip.name().equals(busy) ? 1 : value);
        Ran ran = lab.cannedOn("sim", "gt_mac");
        assertThat(ran.status()).isNotZero();
        assertThat(ran.lines("ITF_167")).singleElement().asString().contains(busy);
        assertThat(tap.ops(busy)).isEmpty();
    }

    private Ran verify(String design) {
        return lab.withDesigns(SharedFiles.archives()).testOn("sim:" + design, "{}");
    }

    private void assertCardReleased() {
        List<Op> ops = tap.ops(VERIFY);
        assertThat(ops.get(ops.size() - 1).brief()).isEqualTo("WRITE 0x12 0");
    }
}
