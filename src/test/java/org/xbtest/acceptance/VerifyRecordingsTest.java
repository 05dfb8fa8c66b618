package org.xbtest.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xbtest.design.Ip;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Recording;
import org.xbtest.testing.Tap;

/** Our Verify against AMD's, on a healthy card whose answers are replaced by the recorded ones. */
class VerifyRecordingsTest {
    private static final String VERIFY_IP = "krnl_verify";
    private static final int CLAIM = 0x12;
    private static final int WATCHDOG = 0x13;
    /** AMD's binary reads it for a debug line, and judges nothing by it. */
    private static final int RESET_DETECTION = 0x11;

    private static final List<String> TAKE = List.of("WRITE 0x12 1", "WRITE 0x13 210110");
    private static final List<String> GIVE_BACK = List.of("WRITE 0x13 10100", "WRITE 0x12 0");

    @TempDir
    Path folder;

    static List<String> runs() throws IOException {
        return Recording.names("verify_");
    }

    @ParameterizedTest
    @MethodSource("runs")
    void writesAndJudgesAsAmdDid(String name) throws IOException {
        Recording recording = Recording.named(name);
        Lab lab = new Lab(folder);
        Tap tap = Tap.on(lab)
                .substituting(read -> read.ofRegister(VERIFY_IP, CLAIM) || read.ofRegister(VERIFY_IP, WATCHDOG)
                        ? read.value()
                        : recording.answer(read));
        Ran ran = recording.runIn(lab).exits(recording.exitStatus());

        assertThat(lab.target().design().ips().stream().map(Ip::name))
                .containsExactlyInAnyOrderElementsOf(recording.ops().keySet());
        recording.ops().forEach((ip, recorded) -> {
            List<String> expected = writes(recorded);
            assertThat(writes(tap.ops(ip)))
                    .as(ip)
                    .isEqualTo(ip.equals(VERIFY_IP) ? claimAndWatchdogFirst(expected) : expected);
            assertThat(registersRead(tap.ops(ip))).as(ip).containsAll(registersRead(recorded));
        });
        // Ruling "Order": Verify is a stage of the run, so a failed one has the closing line of any failed stage.
        Set<String> errorIds = new TreeSet<>(ran.errorIds());
        if (recording.exitStatus() != 0) {
            errorIds.remove("CMN_010");
        }
        assertThat(errorIds).containsExactlyInAnyOrderElementsOf(recording.errorIds());
        assertThat(verdicts(ran.log())).isEqualTo(verdicts(recording.messages()));
    }

    /** Ruling "Order": the claim and the watchdog come before Verify, so also in a run in which Verify fails. */
    private static List<String> claimAndWatchdogFirst(List<String> recorded) {
        List<String> writes = new ArrayList<>(recorded);
        if (!writes.removeAll(TAKE)) {
            writes.addAll(GIVE_BACK);
        }
        writes.addAll(1, TAKE);
        return writes;
    }

    private static List<String> writes(List<Op> ops) {
        return ops.stream().filter(op -> op.kind().changesCard()).map(Op::brief).toList();
    }

    private static List<Integer> registersRead(List<Op> ops) {
        return ops.stream()
                .filter(op -> op.kind() == Op.Kind.READ && (op.target() & 0xFF) != RESET_DETECTION)
                .map(Op::target)
                .toList();
    }

    /** The IDs of Verify in order, repeats folded. VER_004 only notes a build number, which is each program's own. */
    private static List<String> verdicts(List<String> log) {
        List<String> ids = new ArrayList<>();
        for (String line : log) {
            String id = line.replaceFirst("^[A-Z ]+:: (VER_\\d+) .*|.*", "$1");
            if (!id.isEmpty()
                    && !id.equals("VER_004")
                    && (ids.isEmpty() || !ids.get(ids.size() - 1).equals(id))) {
                ids.add(id);
            }
        }
        return ids;
    }
}
