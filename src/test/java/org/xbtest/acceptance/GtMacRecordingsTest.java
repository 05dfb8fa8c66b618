package org.xbtest.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Recording;
import org.xbtest.testing.Tap;

/**
 * Our host against AMD's. The card is healthy and looped back in every case, so a failing verdict can only come from
 * the recorded values that the tap hands to the host.
 */
class GtMacRecordingsTest {
    private static final Pattern LANE_LINE = Pattern.compile(
            "(\\w+) *:: (ETH_0(?:04|07|10|11|14|16|18|22|23|24|25|41|42|48)) :: (GT_MAC\\[\\d+]) *:: (Lane\\[\\d])(.*)");
    private static final Pattern REPEATS = Pattern.compile(" x(\\d+)$");

    /** Ruling "Counters the page marks Check": corrected clause 74 errors fail this lane, where AMD's only warns. */
    private static final String CLAUSE_74_RUN = "gt_mac_corrected_fec";

    private static final String CLAUSE_74_LANE = "GT_MAC[0] Lane[0] ";
    private static final String CLAUSE_74_FILE = "gtmac_gt_0_lane_0.csv";

    /** Ruling "match_tx_rx": compared even when the lane has failed already. AMD's log has no such lines. */
    private static final Map<String, List<String>> MATCH_DESPITE_ERRORS = Map.of(
            "gt_mac_bad_fcs", differ("GT_MAC[0] Lane[1]"),
            "gt_mac_link_flap", differ("GT_MAC[0] Lane[2]"),
            "gt_mac_switch_unpaired", differ("GT_MAC[0] Lane[2]", "GT_MAC[0] Lane[3]"),
            "gt_mac_corrected_fec", List.of("GT_MAC[1] Lane[0] PASS ETH_022", "GT_MAC[1] Lane[0] PASS ETH_023"));

    @TempDir
    Path folder;

    static Stream<String> runs() throws IOException {
        return Recording.names("gt_mac_").stream().filter(name -> !name.contains("_refuse_"));
    }

    static List<String> refusals() throws IOException {
        return Recording.names("gt_mac_refuse_");
    }

    @ParameterizedTest
    @MethodSource("runs")
    void writesAndJudgesAsAmdDid(String name) throws IOException {
        Recording recording = Recording.named(name);
        Lab lab = new Lab(folder);
        Tap tap = Tap.on(lab).substituting(recording::answer);
        Ran ran = recording.runIn(lab).exits(recording.exitStatus());

        assertThat(recording.ops()).hasSize(2);
        recording.ops().forEach((ip, recorded) -> sameWrites(ip, tap.ops(ip), recorded));
        sameTables(name, recording, ran);
        sameFindings(name, recording, ran);
    }

    /** The plan is checked before the first register is touched; AMD's binary has run Verify by then. */
    @ParameterizedTest
    @MethodSource("refusals")
    void refusesWithTheSameIdsAndLeavesTheCardAlone(String name) throws IOException {
        Recording recording = Recording.named(name);
        Lab lab = new Lab(folder);
        Tap tap = Tap.on(lab);
        Ran ran = recording.runIn(lab).exits(recording.exitStatus());

        assertThat(ran.errorIds()).containsExactlyInAnyOrderElementsOf(recording.errorIds());
        recording.ops().keySet().forEach(ip -> assertThat(tap.ops(ip)).isEmpty());
    }

    private static void sameWrites(String ip, List<Op> tapped, List<Op> recorded) {
        List<Op> ours = tapped.stream().filter(op -> op.kind().changesCard()).toList();
        List<Op> theirs =
                recorded.stream().filter(op -> op.kind().changesCard()).toList();
        assertThat(ours.stream().map(Op::brief))
                .as(ip)
                .containsExactlyElementsOf(theirs.stream().map(Op::brief).toList());
        for (int i = 0; i < theirs.size(); i++) {
            List<Long> expected = meaningful(theirs.get(i));
            List<Long> words = ours.get(i).words();
            assertThat(words).hasSameSizeAs(expected);
            assertThat(IntStream.range(0, words.size())
                            .filter(at -> expected.get(at) != Op.ANY
                                    && !expected.get(at).equals(words.get(at)))
                            .mapToObj(at -> String.format(
                                    Locale.ROOT, "word %d is %08x, not %08x", at, words.get(at), expected.get(at))))
                    .as("%s at %s s", ip, theirs.get(i).seconds())
                    .isEmpty();
        }
    }

    /** No fault of AMD's tool is reproduced: it fills a sweep lane's unused one-entry script from stray memory. */
    private static List<Long> meaningful(Op op) {
        List<Long> words = new ArrayList<>(op.words());
        if (op.kind() == Op.Kind.SLICE_WRITE) {
            for (int lane = 0; lane < 4; lane++) {
                int ownScript = 1904 + 36 * lane;
                long scriptStart = words.get(16 * lane + 1) & 0xFFFF;
                if (scriptStart != ownScript) {
                    words.set(ownScript, Op.ANY);
                }
            }
        }
        return words;
    }

    private static void sameTables(String name, Recording recording, Ran ran) throws IOException {
        assertThat(recording.files()).anyMatch(file -> file.endsWith(".csv"));
        for (String file : recording.files()) {
            assertThat(ran.directory().resolve(file)).exists();
            if (file.startsWith("gtmac_")) {
                String expected = Files.readString(recording.folder().resolve(file));
                if (name.equals(CLAUSE_74_RUN) && file.equals(CLAUSE_74_FILE)) {
                    expected = expected.replace("PASS,PASS", "FAIL,FAIL");
                }
                assertThat(Files.readString(ran.directory().resolve(file)))
                        .as(file)
                        .isEqualTo(expected);
                List<String> rows = expected.lines().toList();
                assertThat(Files.readString(ran.directory().resolve("RT").resolve(file)))
                        .isEqualTo(rows.size() == 1 ? "" : rows.get(0) + "\n" + rows.get(rows.size() - 1));
            }
        }
    }

    private static void sameFindings(String name, Recording recording, Ran ran) {
        List<String> expected = laneFindings(recording.messages());
        if (name.equals(CLAUSE_74_RUN)) {
            Collections.replaceAll(expected, CLAUSE_74_LANE + "WARNING ETH_004", CLAUSE_74_LANE + "ERROR ETH_004");
            Collections.replaceAll(expected, CLAUSE_74_LANE + "PASS ETH_010", CLAUSE_74_LANE + "ERROR ETH_011");
        }
        List<String> extra = MATCH_DESPITE_ERRORS.getOrDefault(name, List.of());
        expected.addAll(extra);
        assertThat(laneFindings(ran.log())).containsExactlyInAnyOrderElementsOf(expected);

        Set<String> errorIds = new TreeSet<>(recording.errorIds());
        extra.stream()
                .filter(finding -> finding.contains("ERROR"))
                .forEach(finding -> errorIds.add(finding.substring(finding.indexOf("ETH_"))));
        assertThat(ran.errorIds()).isEqualTo(errorIds);
    }

    /** Each as GT, lane, severity and ID. */
    private static List<String> laneFindings(List<String> log) {
        List<String> findings = new ArrayList<>();
        for (String line : log) {
            Matcher found = LANE_LINE.matcher(line);
            if (found.matches()) {
                Matcher repeats = REPEATS.matcher(line);
                findings.addAll(Collections.nCopies(
                        repeats.find() ? Integer.parseInt(repeats.group(1)) : 1,
                        String.join(" ", found.group(3), found.group(4), found.group(1), found.group(2))));
            }
        }
        return findings;
    }

    private static List<String> differ(String... lanes) {
        return Stream.of(lanes)
                .flatMap(lane -> Stream.of(lane + " ERROR ETH_024", lane + " ERROR ETH_025"))
                .toList();
    }
}
