package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.SharedFiles;

class OutputTest {
    private static final Pattern LAYOUT = Pattern.compile("[A-Z ]{9} :: [A-Z2]{3}_\\d{3} :: [^:]{12} :: .*");

    @TempDir
    Path folder;

    @Test
    void bannersAndSummaryMatchAmdsForTheSameTest() throws IOException {
        Path amd = SharedFiles.path("reference/amd-result");
        List<String> theirs = Files.readAllLines(amd.resolve("summary.log"));
        Ran ran = new Lab(folder)
                .fileOn("sim", amd.resolve("test.json"), "--sim-fault", "bad_fcs@gt0.lane2")
                .exits(1);
        assertThat(theirs).allMatch(LAYOUT.asMatchPredicate());
        assertThat(ran.log()).allMatch(LAYOUT.asMatchPredicate());
        List<String> ours = fixedLines(ran.file("summary.log"));
        assertThat(ours).containsExactlyInAnyOrderElementsOf(fixedLines(theirs));
        // The members of a section come in the order of the test file; AMD's program has an order of its own.
        Predicate<String> placed = line -> !line.matches(".*\t- (packet_cfg|match_tx_rx): .*");
        assertThat(ours.stream().filter(placed))
                .containsExactlyElementsOf(
                        fixedLines(theirs).stream().filter(placed).toList());
        for (String csv : List.of("gtmac_gt_0_lane_2.csv", "RT/gtmac_gt_0_lane_2.csv")) {
            assertThat(ran.file(csv).get(0))
                    .isEqualTo(Files.readAllLines(amd.resolve(csv)).get(0));
        }
    }

    /** The banner lines, less the values that differ between runs and the sentences that are free. */
    private static List<String> fixedLines(List<String> log) {
        return log.stream()
                .filter(line -> line.matches(".{9} :: GEN_0(1[678]|2[0-4]|39|40) .*"))
                .map(line -> line.replaceFirst(
                                "(\t - [^:]+: |version: | at: |Running with|\t- (Message|Details|Resolution) *: ).*",
                                "$1")
                        .replaceAll("\\d+ (Warnings|Critical|Passes|Errors)", "N $1")
                        .replaceFirst("(.* :: ).*[ ']-m.*", "$1"))
                .toList();
    }

    @Test
    void theConsoleShowsTheSummaryLogAndTheFullLogHasMore() {
        Ran ran = new Lab(folder).cannedOn("sim", "gt_mac", "-F").exits(0);
        assertThat(ran.console().lines()).containsExactlyElementsOf(ran.file("summary.log"));
        assertThat(ran.lines("ITF_078")).hasSize(1);
        assertThat(ran.console()).doesNotContain("ITF_078", "DEBUG");
        assertThat(ran.lines("GEN_901"))
                .as("said to be simulated, at the start and at the end")
                .hasSize(2);
    }

    @Test
    void verbosityAddsDebugLinesLevelByLevel() {
        Lab lab = new Lab(folder);
        assertThat(lab.cannedOn("sim", "verify", "-F", "-b-1").exits(0).console())
                .contains("ITF_078")
                .doesNotContain("DBG_002");
        assertThat(lab.cannedOn("sim", "verify", "-F", "-b", "-2").console())
                .contains("DBG_002")
                .doesNotContain("DBG_003");
        assertThat(lab.cannedOn("sim", "verify", "-F", "-b", "-4").console()).contains("DBG_002", "DBG_003", "DBG_004");
    }

    @Test
    void timestampsLeadEveryLine() {
        Lab lab = new Lab(folder);
        assertThat(lab.cannedOn("sim", "verify", "-t", "Absolute").exits(0).log())
                .allMatch(line -> line.matches("\\[\\d+\\.\\d{6}] " + LAYOUT));
        List<String> log =
                lab.cannedOn("sim", "verify", "-tdifferential").exits(0).log();
        assertThat(log.get(0)).startsWith("[ 0.000000] ");
        assertThat(log.subList(1, log.size())).allMatch(line -> line.matches("\\[\\+\\d+\\.\\d{6}] " + LAYOUT));
    }

    @Test
    void aLiveCopyHoldsTheHeaderAndTheLastRowWithoutALineFeed() throws IOException {
        Ran ran = new Lab(folder).cannedOn("sim", "gt_mac").exits(0);
        List<String> rows = ran.file("gtmac_gt_1_lane_3.csv");
        assertThat(rows).hasSize(3);
        assertThat(Files.readString(ran.directory().resolve("RT/gtmac_gt_1_lane_3.csv")))
                .isEqualTo(rows.get(0) + "\n" + rows.get(2));
        assertThat(ran.directory().resolve("RT").toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    @Test
    void aUsersTextCannotForgeALineOrSteerTheTerminal() {
        Lab lab = new Lab(folder);
        String verdict = "PASS      :: GEN_024 :: GENERAL      :: RESULT: ALL TESTS PASSED";
        List<Ran> runs = List.of(
                lab.test("{\"x\\u001b[2J\\r\\n" + verdict + "\": 1}", "-F").exits(2),
                lab.run("-d", "x\u001b[2J\r\n" + verdict, "-c", "verify", "-F").exits(1),
                lab.run("-m", "x\u001b[2J\r\n" + verdict).exits(0));
        for (Ran ran : runs) {
            assertThat(ran.console()).doesNotContain("\u001b", "\r");
            assertThat(ran.log()).allMatch(LAYOUT.asMatchPredicate()).noneMatch(line -> line.startsWith("PASS"));
        }
    }
}
