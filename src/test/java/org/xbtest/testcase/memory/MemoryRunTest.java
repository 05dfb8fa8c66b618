package org.xbtest.testcase.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.testcase.memory.MemoryFiles.HBM_IP;
import static org.xbtest.testcase.memory.MemoryFiles.entry;
import static org.xbtest.testcase.memory.MemoryFiles.hbm;
import static org.xbtest.testcase.memory.MemoryFiles.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.device.Clock;
import org.xbtest.ip.Leftovers;
import org.xbtest.ip.Mailbox;
import org.xbtest.sim.VirtualClock;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Ran;
import org.xbtest.testing.SharedFiles;
import org.xbtest.testing.Tap;

class MemoryRunTest {
    private static final int CONTROL_0 = 0x8100000;
    private static final int STATUS_0 = 0x8180000;
    private static final int CHANNEL = 1 << 21;
    private static final int SLOT = 16;
    private static final int STOP = 1;
    private static final int UPDATE = 2;
    private static final int CLEAR = 0x1000;
    private static final String ALTERNATE = entry(2, "alternate_wr_rd");

    private Lab lab;

    @BeforeEach
    void openLab(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "bad_cell, MEM_903, data was read back wrong",
        "stuck_data_bit, MEM_903, MB 0 to 255",
        "lost_writes, MEM_903, MB 0 to 255",
        "low_bandwidth, MEM_902, read bandwidth is",
        "high_latency, MEM_902, write latency is",
        "stalled_channel, MEM_900, no data was written or read"
    })
    void aFaultFailsItsChannelOnly(String fault, String id, String words) {
        Ran ran = run(lab, hbm(entry(20, "alternate_wr_rd"), "", ""), "--sim-fault", fault + "@HBM.ch2")
                .exits(1);
        assertThat(ran.lines(id)).anyMatch(line -> line.contains(words));
        // MEM_914 only states the limits, of every channel.
        assertThat(ran.lines("(?!MEM_914)MEM_9\\d\\d")).allMatch(line -> line.contains("channel 2 (HBM[2])"));
    }

    @Test
    void aStallIsSeenInEachDirection() {
        Ran ran = run(lab, hbm(entry(5, "simultaneous_wr_rd"), "", ""), "--sim-fault", "stalled_channel@HBM.ch2")
                .exits(1);
        assertThat(ran.lines("MEM_900"))
                .anyMatch(line -> line.contains("no data was written"))
                .anyMatch(line -> line.contains("no data was read"));
    }

    @Test
    void aBadBankFailsItsTagOnly() {
        Ran ran = run(lab, hbm(ALTERNATE, "", "").replace("HBM", "DDR"), "--sim-fault", "bad_cell@DDR[1]")
                .exits(1);
        assertThat(ran.lines("GEN_021")).singleElement().asString().contains("memory DDR DDR[1]");
        assertThat(ran.column("memory_ddr[0]_result.csv", "data integrity")).containsExactly("OK");
        assertThat(ran.column("memory_ddr[1]_result.csv", "data integrity")).containsExactly("KO");
    }

    @Test
    void anEntryThatNeverReachesItsFirstReadFails() {
        Ran ran = run(
                        lab,
                        hbm("{'duration': 2, 'mode': 'alternate_wr_rd', 'wr_rate': 1}", "", "")
                                .replace("HBM", "DDR"))
                .exits(1);
        assertThat(ran.lines("MEM_901")).hasSize(2);
        assertThat(ran.lines("MEM_(024|045|900)")).isEmpty();
    }

    @Test
    void theWriteAreaOfSimultaneousModeIsChecked() {
        Ran ran = run(lab, hbm(entry(2, "simultaneous_wr_rd"), "", ""), "--sim-fault", "bad_cell@HBM.ch1")
                .exits(1);
        assertThat(ran.lines("MEM_903")).singleElement().asString().contains("channel 1", "MB 0 to 127");
    }

    /** The bit is up only from that command to channel 1 until its next one, as if that were a CLEAR. */
    @ParameterizedTest
    @CsvSource({"1, 2, KO OK", "2, 2, OK KO", "1, 3, OK KO"})
    void anErrorAtTheEdgeOfAnEntryIsBlamedOnThatEntry(int command, int occurrence, String expected) {
        Tap.on(lab).substituting(read -> {
            if (!isBulk(read, SLOT)) {
                return read.value();
            }
            int seen = 0;
            boolean raised = false;
            for (long word : commands(read.earlier(), 1)) {
                raised = (word & CLEAR) == 0 && (raised || ((word & command) != 0 && ++seen == occurrence));
            }
            return read.value() | (raised ? 2 : 0);
        });
        Ran ran = run(lab, hbm(ALTERNATE + "," + ALTERNATE, "", "")).exits(1);
        assertThat(ran.column("memory_hbm[1]_ch_1_result.csv", "data integrity"))
                .containsExactly(expected.split(" "));
        assertThat(ran.lines("MEM_903")).hasSize(1);
    }

    @Test
    void aFrozenTimerFails() {
        Ran ran = run(lab, hbm(entry(20, "only_wr"), "", ""), "--sim-fault", "frozen_timer=8@HBM")
                .exits(1);
        assertThat(ran.lines("MEM_904")).singleElement().asString().contains("stands still");
    }

    @Test
    void aSlowTimerFails() {
        alterSeconds(second -> second / 2);
        assertThat(run(lab, hbm(entry(20, "only_wr"), "", "")).exits(1).lines("MEM_904"))
                .singleElement()
                .asString()
                .contains("counted");
    }

    @Test
    void theSecondsCounterMayWrap() {
        alterSeconds(second -> second - 5);
        Ran ran = run(lab, hbm(entry(10, "only_rd"), "", "")).exits(0);
        assertThat(ran.column("memory_HBM_combined_detail.csv", "Timestamp"))
                .hasSize(10)
                .containsSequence("65535", "0");
        assertThat(ran.lines("MEM_048")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, 1, MEM_905", "false, 4, MEM_049"})
    void aWrongBaseFailsBeforeAnyTraffic(boolean bothWays, int status, String id) {
        Tap tap = Tap.on(lab)
                .substituting(
                        read -> isBulk(read, SLOT + 2) || (bothWays && read.ofRegister(HBM_IP, STATUS_0 + CHANNEL + 2))
                                ? 0
                                : read.value());
        assertThat(run(lab, hbm(ALTERNATE, "", "")).exits(status).lines(id))
                .singleElement()
                .asString()
                .contains("channel 1");
        assertThat(commands(tap.ops(HBM_IP), 0)).noneMatch(word -> (word & UPDATE) != 0);
    }

    @Test
    void aChannelThatNeverObeysFailsInBoundedTime() {
        Tap.on(lab).substituting(read -> isBulk(read, SLOT) ? read.value() & ~1 : read.value());
        Ran ran = run(lab, hbm(entry(2, "only_rd"), "", "")).exits(1);
        assertThat(ran.errorIds()).contains("MEM_038", "MEM_041", "MEM_045");
        assertThat(ran.lines("MEM_90[67]")).hasSize(4).allMatch(line -> line.contains("channel 1"));
        assertThat(lab.target().card().clock().now()).isLessThan(60 * Clock.SECOND);
    }

    @Test
    void trafficIsOffAfterAnAbort() {
        AtomicBoolean sent = new AtomicBoolean();
        Tap tap = Tap.on(lab).substituting(read -> {
            if (isBulk(read, 0) && read.value() >>> 16 == 5 && !sent.getAndSet(true)) {
                lab.signal("SIGINT");
            }
            return read.value();
        });
        Ran ran = run(lab, hbm(entry(100, "alternate_wr_rd"), "'check_bw': true,", ""))
                .exits(4);
        List<Op> ops = tap.ops(HBM_IP);
        for (int channel = 0; channel < 4; channel++) {
            assertThat(commands(ops, channel)).last().matches(word -> (word & STOP) != 0);
            assertThat(ops.get(ops.size() - 1).words().get(SLOT * channel) & 1)
                    .as("UPDATED")
                    .isOne();
        }
        assertThat(ran.lines("MEM_(02\\d|908)")).isEmpty();
    }

    @Test
    void aDeadRunsTrafficIsStoppedOnEveryChannel() {
        lab.withDesigns(SharedFiles.archives())
                .cannedOn("sim:dual_mac", "verify")
                .exits(0);
        Design design = lab.target().design();
        Ip ip = design.ips().stream()
                .filter(one -> one.name().equals(HBM_IP))
                .findFirst()
                .orElseThrow();
        List<String> trace = new ArrayList<>();
        assertThat(Leftovers.stop(new Mailbox(ip, lab.target().card(), line -> trace.add(line.get()))))
                .isTrue();
        assertThat(trace).hasSize(4).allMatch(line -> line.matches(".*write 0x8[1357]00000 = 0x00000001"));
    }

    @Test
    void aChannelOverridesMemberByMember() {
        Tap tap = Tap.on(lab);
        String channels = """
                'memory_channel_config': {
                  '0': {'disable_memory': true},
                  '1': {'pattern': {'control': 'alternate'}, 'single_axi_thread': true},
                  '2': {'test_sequence': [[2, 'ONLY_WR']]},
                  '3': {'check_bw': true, 'lo_thresh_only_rd_bw': 1, 'hi_thresh_only_rd_bw': 2}},""";
        Ran ran = run(lab, hbm(entry(2, "only_rd"), "'pattern': {'patterns': ['0xA', '0Xb']},", channels))
                .exits(1);

        assertThat(ran.lines("MEM_902"))
                .singleElement()
                .asString()
                .contains("channel 3 (HBM[3])", "read bandwidth", "[1, 2]");
        assertThat(ran.lines("MEM_912")).singleElement().asString().contains("channels 1, 2");
        assertThat(ran.lines("MEM_040"))
                .filteredOn(line -> line.contains("***"))
                .hasSize(1);
        assertThat(ran.directory().resolve("memory_hbm[0]_ch_0_result.csv")).doesNotExist();
        assertThat(commands(tap.ops(HBM_IP), 0)).noneMatch(word -> (word & UPDATE) != 0);
        assertThat(tap.ops(HBM_IP).stream().map(Op::brief))
                .containsSequence("WRITE 0x8300000 200000", "WRITE 0x830000c a", "WRITE 0x830000d b");
        assertThat(ran.column("memory_hbm[1]_ch_1_result.csv", "data integrity"))
                .containsExactly("Not Checked");
        assertThat(ran.column("memory_hbm[2]_ch_2_result.csv", "test mode")).containsExactly("only_wr");
        assertThat(ran.file("memory_HBM_mc_summary.csv").get(1)).startsWith("1,2," + "OVR,".repeat(13));
    }

    @Test
    void averagesFollowFromTheCountsAndIgnoreSecondsWithoutBursts() {
        // Every other second, 256000 bursts of 4096 bytes and 60 cycles at 300 MHz.
        int[] second = {0};
        Tap.on(lab).substituting(read -> {
            second[0] = isBulk(read, 0) ? read.value() >>> 16 : second[0];
            int bursts = second[0] % 2 * 256_000;
            return isBulk(read, 6) ? bursts : isBulk(read, 4) ? 60 * bursts : read.value();
        });
        Ran ran = run(lab, hbm(entry(4, "alternate_wr_rd"), "", "")).exits(0);
        assertThat(ran.column("memory_hbm[0]_ch_0_result.csv", "average write BW (MBps)"))
                .containsExactly("500.000");
        assertThat(ran.column("memory_hbm[0]_ch_0_result.csv", "average write burst latency (ns)"))
                .containsExactly("200.000");
        assertThat(ran.lines("MEM_026")).as("nothing was compared").isEmpty();
    }

    @Test
    void aFastTimerFails() {
        alterSeconds(second -> 2 * second);
        assertThat(run(lab, hbm(entry(20, "only_wr"), "", "")).exits(1).lines("MEM_904"))
                .singleElement()
                .asString()
                .contains("counted");
    }

    @Test
    void aHostThatIsHeldUpReportsTheSecondsItMissed() {
        AtomicBoolean held = new AtomicBoolean();
        Tap.on(lab).substituting(read -> {
            if (isBulk(read, 0) && now() > 8 * Clock.SECOND && !held.getAndSet(true)) {
                ((VirtualClock) lab.target().card().clock()).spend(6 * Clock.SECOND);
            }
            return read.value();
        });
        Ran ran = run(lab, hbm(entry(20, "only_rd"), "", ""));
        assertThat(ran.lines("MEM_048")).hasSize(1);
        assertThat(ran.lines("MEM_047")).hasSize(1);
        assertThat(ran.lines("MEM_904")).isEmpty();
    }

    @Test
    void aPassThatEndsLateIsMentionedAfterAMinute() {
        hideUpdatedBetween(4, 85);
        Ran ran = run(
                lab,
                hbm("{'duration': 10, 'mode': 'only_wr', 'wr_rate': 1}", "", "").replace("HBM", "DDR"));
        assertThat(ran.exits(0).lines("MEM_044")).hasSize(2).allMatch(line -> line.contains("60"));
    }

    @Test
    void channelsThatRunOnAfterAnAbortAreNamed() {
        hideUpdatedBetween(4, 1000);
        Ran ran = run(lab, hbm(entry(100, "only_wr"), "", ""), "--timeout", "8");
        assertThat(ran.exits(4).lines("MEM_908")).singleElement().asString().contains("channel 0");
        assertThat(now()).isLessThan(20 * Clock.SECOND);
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 0"})
    void aMissedLimitPointsToThePowerTestOnlyIfThatRan(boolean loaded, int hints) {
        String power =
                loaded ? "'power': {'global_config': {'test_sequence': [{'duration': 5, 'toggle_rate': 5}]}}," : "";
        String json =
                "{'testcases': {" + power + "'memory': {" + hbm(entry(5, "only_rd"), "'check_bw': true,", "") + "}}}";
        Ran ran = lab.withDesigns(SharedFiles.archives())
                .testOn("sim:dual_mac", json.replace('\'', '"'), "--sim-fault", "low_bandwidth@HBM.ch2");
        assertThat(ran.exits(1).lines("MEM_025")).hasSize(1);
        assertThat(ran.lines("MEM_051")).hasSize(hints);
    }

    /** Channel 0 of every memory IP seems not to obey between these seconds of the run. */
    private void hideUpdatedBetween(int from, int to) {
        Tap.on(lab)
                .substituting(read -> read.kind() == Op.Kind.BULK
                                && read.index() == 0
                                && now() >= from * Clock.SECOND
                                && now() < to * Clock.SECOND
                        ? read.value() & ~1
                        : read.value());
    }

    private long now() {
        return lab.target().card().clock().now();
    }

    private void alterSeconds(IntUnaryOperator change) {
        Tap.on(lab)
                .substituting(read -> isBulk(read, read.index() / SLOT * SLOT) || read.ofRegister(HBM_IP, STATUS_0)
                        ? change.applyAsInt(read.value() >>> 16) << 16 | (read.value() & 0xFFFF)
                        : read.value());
    }

    private static boolean isBulk(Tap.Read read, int word) {
        return read.kind() == Op.Kind.BULK
                && read.index() == word
                && read.ip().name().equals(HBM_IP);
    }

    private static List<Long> commands(List<Op> ops, int channel) {
        return ops.stream()
                .filter(op -> op.is(Op.Kind.WRITE, CONTROL_0 + channel * CHANNEL))
                .map(op -> op.words().get(0))
                .toList();
    }
}
