package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.design.Design;
import org.xbtest.device.CardException;
import org.xbtest.device.CardInfo;
import org.xbtest.device.CardLock;
import org.xbtest.device.Clock;

class VirtualCardTest {
    private final MacBench bench = new MacBench(Cabling.LOOPBACK);
    private final VirtualCard card = bench.card;
    private final RawIp verify = RawIp.of(card, Designs.SIM, "krnl_verify");

    @Test
    void doneIsClearedByReadingAndResetsTakeTheirTime() {
        RawIp mac = bench.gt(0);
        assertThat(mac.peek(0)).isEqualTo(4);
        mac.start(0x680000);
        bench.sleep(0.0199);
        assertThat(mac.peek(0)).isEqualTo(1);
        bench.sleep(0.0001);
        assertThat(List.of(mac.peek(0), mac.peek(0))).containsExactly(6, 4);
    }

    @Test
    void answerReachesTheSliceOnlyWhenTheCommandIsDone() {
        bench.sleep(1);
        bench.gt(0).start(0x90000);
        assertThat(bench.gt(0).word(64)).isZero();
        bench.sleep(0.001);
        assertThat(bench.gt(0).word(64)).isPositive();
    }

    @Test
    void answerGoesWhereverThePointerSays() {
        verify.point(0, verify.ip.slice().cardAddress() + 8);
        verify.command(0x21);
        verify.point(0, 0);
        verify.command(0x21);
        assertThat(List.of(verify.word(0), verify.word(2))).containsExactly(0, 5);
    }

    @ParameterizedTest
    @CsvSource({
        "dual_mac, krnl_gt_mac_test0, 0x2",
        "v80, krnl_memtest_ddr_02_00, 0x84000001",
        "v80, krnl_gtyp_prbs_test_01_00, 0x80000001",
        "v80, krnl_gtyp_prbs_test_01_00, 0x80000003"
    })
    void accessToWhatTheIpLacksIsNeverAcknowledged(String name, String ipName, long command) {
        Design design = Designs.reference(name);
        VirtualCard other = new VirtualCard(SimSetup.of(design, Cabling.LOOPBACK, List.of()), name, 1, 0);
        RawIp ip = RawIp.of(other, design, ipName);
        ip.start((int) command);
        ip.start(0x1);
        other.clock().sleep(3600 * Clock.SECOND);
        assertThat(ip.peek(0)).isEqualTo(1);
    }

    @Test
    void accessesSpendVirtualTimeAndStayInsideTheBar() {
        long before = card.clock().now();
        card.bar(0).write(0x3F_FFFC, 7);
        assertThat(card.bar(0).read(0x3F_FFFC)).isEqualTo(7);
        assertThat(card.clock().now() - before).isEqualTo(1250);
        assertThatThrownBy(() -> card.bar(0).read(0x40_0000)).isInstanceOf(CardException.class);
        assertThatThrownBy(() -> card.bar(1)).hasMessage("sim has no BAR 1");
    }

    @Test
    void secondClaimIsFlaggedUntilRelease() {
        verify.write(0x12, 1);
        assertThat(verify.read(0x12)).isEqualTo(0x01);
        verify.write(0x12, 1);
        assertThat(verify.read(0x12)).isEqualTo(0x11);
        verify.write(0x12, 0);
        assertThat(verify.read(0x12)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0x00210110, 16", "0x00210170, 128"})
    void watchdogFiresOnePulseAfterItsPeriodAndStopsTraffic(int setting, int period) {
        bench.configureAndClear();
        verify.write(0x12, 1);
        verify.write(0x13, setting);
        bench.sleep(period);
        assertThat(verify.read(0x13) & 0x100).as("kicked in time").isZero();
        bench.runAndLatch(1000);
        assertThat(bench.gt(1).statistic(0, 41) / 1_500_000).isEqualTo(period);
        assertThat(verify.read(0x13) & 0x110).isEqualTo(0x110);
        assertThat(verify.read(0x12)).isZero();

        bench.runAndLatch(1);
        assertThat(bench.gt(1).statistic(0, 41)).as("while the alarm is up").isZero();
        verify.write(0x13, 0x00010100);
        assertThat(verify.read(0x13)).isEqualTo(0x000A0001);
        bench.runAndLatch(1000);
        assertThat(bench.gt(1).statistic(0, 41) / 1_500_000).isEqualTo(1000);
    }

    @Test
    void dnaIsZeroUntilRead() {
        assertThat(verify.read(0x21)).isZero();
        verify.write(0x20, 2);
        assertThat(verify.read(0x20)).isEqualTo(5);
        assertThat(verify.read(0x21)).isNotZero();
    }

    @Test
    void lockHasOneOwnerAndRemembersAnAbandonedClaim() {
        try (CardLock first = card.lock()) {
            assertThat(first.abandoned()).isFalse();
            first.noteClaim(true);
            assertThatThrownBy(card::lock)
                    .isInstanceOfSatisfying(
                            CardException.class, e -> assertThat(e.reason()).isEqualTo(CardException.Reason.BUSY));
        }
        assertThat(card.lock().abandoned()).isTrue();
    }

    @Test
    void registersOutliveTheRun() {
        verify.write(0x10, 1);
        card.close();
        assertThat(verify.read(0x10)).isEqualTo(0x0000FFFF);
    }

    @Test
    void instancesDifferInSerialAndAddresses() {
        CardInfo second = new VirtualCard(SimSetup.of(Designs.SIM, Cabling.LOOPBACK, List.of()), "sim#2", 2, 0).info();
        assertThat(second.simulated()).isTrue();
        assertThat(second.serial()).isNotEqualTo(card.info().serial());
        assertThat(second.boardAddresses())
                .hasSize(8)
                .doesNotContainAnyElementsOf(card.info().boardAddresses());
    }
}
