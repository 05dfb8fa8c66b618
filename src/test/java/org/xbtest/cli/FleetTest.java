package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;

class FleetTest {
    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        lab = new Lab(folder);
        Files.writeString(folder.resolve("t.json"), "{}");
        Files.writeString(folder.resolve("u.v1.json"), "{}");
    }

    @Test
    void eightCardsWithOneFaultyGiveSevenPassesAndOneFailure() {
        String healthy =
                IntStream.rangeClosed(1, 7).mapToObj(n -> "-d sim#" + n).collect(Collectors.joining(" "));
        Ran ran = run(healthy + " -c gt_mac -d sim#8 -c gt_mac --sim-fault bad_fcs@1.2")
                .exits(1);
        assertThat(ran.lines("GEN_067")).hasSize(7);
        assertThat(ran.lines("GEN_066"))
                .singleElement()
                .asString()
                .endsWith("sim#8 :: Some tests failed: 001_gt_mac: FAILED");
        assertThat(ran.lines("GEN_906")).singleElement().asString().contains("ETH_004", "Lane[2]");
        assertThat(ran.file("common_summary.log"))
                .last()
                .asString()
                .endsWith("COMMON RESULT: SOME TESTS FAILED FOR SOME CARDS");
    }

    @Test
    void aCardThatCannotBeOpenedCountsInTheFleetReport() {
        run("-d 21:00.0 -d sim -c verify").exits(2);
        Ran report = lab.run("report", "out", "--fleet", "-o", "fleet.html").exits(0);
        assertThat(report.file("fleet.csv"))
                .hasSize(3)
                .anyMatch(row -> row.matches(".*,21:00.0,.*NO VERDICT.*ITF_920.*"));
    }

    @Test
    void forceLeavesTheDirectoryOfALiveRunAlone() {
        List<Ran> intruders = new CopyOnWriteArrayList<>();
        lab.wrapping(card -> {
            intruders.add(new Lab(lab.folder()).run("-d sim#2 -c verify -l out -f".split(" ")));
            return card;
        });
        Ran ran = run("-d sim -c verify -c verify").exits(0);
        assertThat(intruders).hasSize(2).allMatch(one -> one.console().contains("another run is still writing to it"));
        assertThat(ran.file("common.log")).last().asString().contains("GEN_048");
    }

    @Test
    void eachGroupRunsItsOwnTestsWithItsOwnOptions() {
        Ran ran = run("-d sim#2 -d sim -c verify -j t.json -b -1 -d SIM#3 -j u.v1.json")
                .exits(0);
        for (String folder :
                List.of("sim/001_verify", "sim/002_t", "sim#2/001_verify", "sim#2/002_t", "sim#3/001_u.v1")) {
            assertThat(ran.file(folder + "/summary.log")).anyMatch(line -> line.endsWith("RESULT: ALL TESTS PASSED"));
        }
        assertThat(ran.lines("GEN_064")).hasSize(5).allMatch(line -> line.contains("-b -1") != line.contains("SIM#3"));
        assertThat(ran.lines("GEN_048")).hasSize(1);
    }

    @Test
    void aMissingCardAndAFailedTestStopNothingElse() {
        Ran ran = run("-d 21:00.0 -c verify -d sim -c nonesuch -c verify").exits(2);
        assertThat(ran.lines("GEN_066")).anyMatch(line -> line.endsWith("001_nonesuch: FAILED / 002_verify: PASSED"));
        assertThat(ran.lines("GEN_906").toString()).contains("ITF_920", "GEN_030");
    }

    @Test
    void repeatRunsTheListAgainAndTheStatusTableFollowsIt() {
        Ran ran = run("-d sim -c gt_mac --repeat 2 --sim-speed 20").exits(0);
        assertThat(ran.lines("GEN_067").get(0)).endsWith("001_gt_mac: PASSED / 002_gt_mac: PASSED");
        assertThat(ran.file("card_status.csv").get(0))
                .isEqualTo("Global Time (s),sim ongoing test name,sim ongoing test time (s),sim measurement ID,"
                        + "sim measurement valid,sim power (W),sim temperature (C)");
        assertThat(ran.file("card_status.csv"))
                .anyMatch(row -> row.matches("\\d+,00[12]_gt_mac,\\d+,\\d+,OK,\\d+\\.\\d,\\d+"));
        assertThat(ran.file("RT/card_status.csv")).hasSize(2);
    }

    @Test
    void aSignalEndsTheRunningTestAndStartsNoMore() {
        lab.wrapping(card -> {
            lab.signal("SIGTERM");
            return card;
        });
        Ran ran = run("-d sim -c gt_mac -c verify").exits(4);
        assertThat(ran.lines("GEN_065").get(0)).endsWith("001_gt_mac: ABORTED / 002_verify: ABORTED");
        assertThat(ran.lines("GEN_046")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "GEN_043, -d 21:00.0 -d 0000:21:00.0 -c verify",
        "GEN_043, -d sim -d sim:sim#1 -c verify",
        "GEN_044, -D t.json -c verify",
        "GEN_045, -c verify -d sim -d sim#2",
        "GEN_008, -d sim -b -1 -d sim#2 -c verify",
        "GEN_054, -d sim -c verify -c verify --repeat 500",
        "GEN_069, -d sim -d sim#2 -v",
        "GEN_001, -d sim -c verify -t none -d sim#2 -c verify -t none",
        "GEN_014, -d sim -d 21 -c verify",
        "CMN_014, -d sim -c verify --repeat 0",
        "ITF_003, -d sim -c verify -j missing.json"
    })
    void refusesBeforeAnyCardRuns(String id, String words) {
        Ran ran = run(words).exits(2);
        assertThat(ran.errorIds()).containsExactly(id);
        assertThat(ran.directory()).doesNotExist();
    }

    @Test
    void refusesALastCardWithoutTestsAndTooManyCards() {
        assertThat(lab.run("-d", "sim", "-c", "verify", "-d", "sim#2").errorIds())
                .containsExactly("GEN_059");
        String cards =
                IntStream.rangeClosed(1, 101).mapToObj(n -> "-d sim#" + n).collect(Collectors.joining(" "));
        assertThat(run(cards + " -c verify").errorIds()).containsExactly("GEN_054");
    }

    @Test
    void aCardFileTakesBothSpellingsAndTheNearestArguments() throws IOException {
        Ran ran = withCardFile("""
                {'global_config': {'cards': ['sim', 'sim#2', 'sim#1'], 'args': '-b -1',
                   'tests': [{'pre_canned': 'verify'}, {'test_json': 't.json', 'arguments': ''},]},
                 'card_config': {'sim#2': {'arguments': '--sim-fault scratch_stuck'}}}""");
        assertThat(ran.exits(1).lines("GEN_067").get(0))
                .endsWith("sim :: All tests passed: 001_verify: PASSED / 002_t: PASSED");
        assertThat(ran.lines("GEN_066").get(0))
                .endsWith("sim#2 :: Some tests failed: 001_verify: FAILED / 002_t: PASSED");
    }

    @Test
    void aCardFileWithOneTestIsASingleRun() throws IOException {
        Ran ran = withCardFile("{'global_config': {'cards': ['sim'], 'tests': [{'pre_canned': 'verify'}]}}")
                .exits(0);
        assertThat(ran.directory().resolve("xbtest.log")).exists();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ITF_112 | [] | {'pre_canned': 'verify'} | {}",
                "ITF_109 | ['21'] | {'pre_canned': 'verify'} | {}",
                "ITF_110 | ['sim'] | {'pre_canned': 'verify', 'test_json': 't.json'} | {}",
                "ITF_110 | ['sim'] | {'pre_canned': 'verify', 'args': '', 'arguments': ''} | {}",
                "ITF_044 | ['sim'] | {} | {}",
                "JPR_011 | ['sim'] | {'pre_canned': 'verify'} | {'sim#2': {}}",
                "GEN_058 | ['sim'] | {'pre_canned': 'verify', 'args': '-l elsewhere'} | {}",
                "GEN_005 | ['sim'] | {'pre_canned': 'verify', 'args': '-Z'} | {}"
            })
    void refusesABadCardFileWithThePlace(String id, String cards, String test, String own) throws IOException {
        Ran ran = withCardFile(
                "{'global_config': {'cards': " + cards + ", 'tests': [" + test + "]}, 'card_config': " + own + "}");
        assertThat(ran.exits(2).errorIds()).containsExactly(id);
        assertThat(ran.lines(id).get(0)).contains("cards.json:1:");
    }

    private Ran withCardFile(String json) throws IOException {
        Files.writeString(lab.folder().resolve("cards.json"), json);
        return run("-D cards.json");
    }

    private Ran run(String words) {
        return lab.run((words + " -l out --detailed-exit-codes").split(" "));
    }
}
