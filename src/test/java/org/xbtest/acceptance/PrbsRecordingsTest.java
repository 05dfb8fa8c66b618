package org.xbtest.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Recording;
import org.xbtest.testing.SharedFiles;
import org.xbtest.testing.Tap;

/** Our host against AMD's, on a virtual card with the fault that each recording describes. */
class PrbsRecordingsTest {
    private static final Map<String, List<String>> FAULTS = Map.of(
            "prbs_ber", List.of("ber=1e-6@1.2", "ber=1e-10@1.0"),
            "prbs_no_lock", List.of("no_pll_lock@gt0"),
            "prbs_overrides", List.of("crossed_polarity@5.1", "unplugged@5.3", "unplugged@gt6"),
            "prbs_reset_stuck", List.of("stuck_reset@gt4"),
            "prbs_unplugged", List.of("unplugged@gt3"));

    /** AMD's fault 3: its host never looks at the second that holds the inserted error, and passes. */
    private static final String UNSAMPLED = "prbs_insert_error_unsampled";

    /** The same fault: what is counted between two runs depends on the phase of its timer, and so do its rows. */
    private static final String SAMPLED = "prbs_insert_error";

    /** Its watchdog expires during an abort; ours is stopped. */
    private static final Set<String> WATCHDOG_IDS = Set.of("CMN_031", "ITF_163");

    private static final String LANE_CELLS =
            ",(PASS|FAIL|DISABLE),\\d+\\.\\d{6},\\d+,\\d+(,\\d\\.\\d\\de[+-]\\d\\d){2},\\d\\.\\d{3}e[+-]\\d\\d";
    private static final Pattern VERDICT =
            Pattern.compile("\\w+ *:: (ETH_0(?:59|60)) :: (\\w+\\[\\d]).*?(?:Lane |\\[)(\\d).*");

    @TempDir
    Path folder;

    static List<String> runs() throws IOException {
        return Recording.names("prbs_");
    }

    @ParameterizedTest
    @MethodSource("runs")
    void writesAndJudgesAsAmdDid(String name) throws IOException {
        Recording recording = Recording.named(name);
        Recording judged = name.equals(UNSAMPLED) ? Recording.named(SAMPLED) : recording;
        Lab lab = new Lab(folder);
        Tap tap = Tap.on(lab);
        String[] faults = FAULTS.getOrDefault(name, List.of()).stream()
                .flatMap(fault -> Stream.of("--sim-fault", fault))
                .toArray(String[]::new);

        Ran ran = recording.runIn(lab, faults).exits(judged.exitStatus());

        recording
                .ops()
                .forEach((ip, ops) -> assertThat(writes(tap.ops(ip))).as(ip).isEqualTo(writes(ops)));
        Set<String> errorIds = new TreeSet<>(judged.errorIds());
        errorIds.removeAll(WATCHDOG_IDS);
        assertThat(ran.errorIds()).isEqualTo(errorIds);
        assertThat(verdicts(ran.log())).isEqualTo(verdicts(judged.messages()));
        for (String file : recording.files()) {
            assertThat(ran.directory().resolve(file)).exists();
            if (file.matches("gt\\w+prbs_gt_\\d\\.csv")) {
                sameTable(
                        name,
                        ran.file(file),
                        Files.readAllLines(recording.folder().resolve(file)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gtm_prbs", "gtyp_prbs"})
    void amdsCannedTestPassesUnchanged(String name) {
        Ran ran = new Lab(folder)
                .withDesigns(SharedFiles.archives())
                .cannedOn("sim:v80", name)
                .exits(0);
        assertThat(ran.lines("ETH_059")).hasSize(16);
        assertThat(ran.log()).noneMatch(line -> line.matches("(WARNING|CRIT WARN) *:: ETH.*"));
    }

    private static void sameTable(String name, List<String> ours, List<String> theirs) {
        assertThat(ours.get(0)).isEqualTo(theirs.get(0));
        assertThat(ours.stream().skip(1)).allMatch(row -> row.matches("\\d+(" + LANE_CELLS + "){4}"));
        if (name.startsWith(SAMPLED)) {
            assertThat(cells(ours.subList(0, 3))).isEqualTo(cells(theirs.subList(0, 3)));
            assertThat(ours.get(ours.size() - 1)).containsOnlyOnce("FAIL").contains(",1.00e+00,");
        } else {
            assertThat(cells(ours)).isEqualTo(cells(theirs));
        }
    }

    /** Without the time, and without the errors of a lane at 1e-10, which vary from second to second. */
    private static List<String> cells(List<String> rows) {
        return rows.stream()
                .map(row -> row.substring(row.indexOf(',')).replaceAll(",[1-9],([^,]+),[^,]+,[^,]+e-1[01]", ",few,$1"))
                .toList();
    }

    /** By quad: the order between quads is not fixed. */
    private static Map<Integer, List<String>> writes(List<Op> ops) {
        return ops.stream()
                .filter(op -> op.kind() == Op.Kind.WRITE && (op.target() & 0x40) != 0)
                .collect(Collectors.groupingBy(
                        op -> op.target() >> 22, Collectors.mapping(Op::brief, Collectors.toList())));
    }

    private static List<String> verdicts(List<String> log) {
        return log.stream()
                .map(VERDICT::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(2) + found.group(3) + found.group(1))
                .sorted()
                .toList();
    }
}
