package org.xbtest.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.json.JsonRecords;
import org.xbtest.report.diagnosis.Diagnoser;
import org.xbtest.report.fleet.Comparison;
import org.xbtest.report.model.ResultReader;
import org.xbtest.report.model.RunResult;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.SharedFiles;

class StoredResultsTest {
    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @Test
    void amdsDirectoryIsDiagnosed() throws IOException {
        Path amd = SharedFiles.path("reference/amd-result");
        lab.run("report", amd.toString(), "-o", "amd.html").exits(0);
        assertThat(text("amd.html"))
                .contains(
                        "<h1>FAIL</h1>",
                        "gt_mac 0 lane[2]: The link dropped and came back",
                        "lane[0] PASS",
                        "4,509,971",
                        "ALVEO V80")
                .doesNotContain("SIMULATED");
    }

    @Test
    void aStoredResultOfFormatOneOpensWhole() throws IOException {
        Path stored = Path.of("src/test/resources/results/format-1");
        assertThat(JsonRecords.write(ResultReader.read(stored)))
                .isEqualTo(Files.readString(stored.resolve("result.json")).strip());
    }

    @Test
    void theLogAloneGivesWhatTheRunGave() throws IOException {
        Path directory = lab.cannedOn(
                        "sim",
                        "stress",
                        "--sim-fault",
                        "bad_cell@HBM.ch1",
                        "--sim-fault",
                        "ber@2.2",
                        "-t",
                        "differential")
                .directory();
        RunResult live = ResultReader.read(directory);
        Files.delete(directory.resolve("result.json"));
        RunResult rebuilt = ResultReader.read(directory);
        assertThat(Comparison.of(live, rebuilt.with(Diagnoser.of(rebuilt))))
                .allMatch(change -> change.what().contains("peak"));
    }

    @Test
    void aRunThatWasKilledIsNeverAPass() throws IOException {
        Path directory = lab.cannedOn("sim", "power").exits(0).directory();
        Files.delete(directory.resolve("result.json"));
        for (String name : List.of("xbtest.log", "power.csv")) {
            String whole = Files.readString(directory.resolve(name));
            Files.writeString(
                    directory.resolve(name),
                    whole.substring(0, name.endsWith("log") ? whole.indexOf("End Test: 2") : whole.length() / 2));
        }
        lab.run("report", directory.toString(), "-o", "cut.html").exits(0);
        assertThat(text("cut.html")).contains("<h1>NO VERDICT</h1>", "ABORTED", "\"name\":\"power\"", "SIMULATED");
    }

    @Test
    void aFleetShowsYieldCausesAndWhatStandsOut() throws IOException {
        lab.run(
                        ("-d sim -d sim#2 -c memory -d sim#3 -c memory --sim-fault low_bandwidth=93@HBM.ch2 -d sim#4 -c memory --sim-fault bad_cell@DDR[0] -l rack")
                                .split(" "))
                .exits(1);
        Files.writeString(
                Files.createDirectories(lab.folder().resolve("rack/=broken")).resolve("result.json"),
                "{\"format_version\": 1");
        assertThat(lab.run("report", "rack", "-o", "fleet.html").exits(0).lines("GEN_908"))
                .hasSize(1);
        assertThat(text("fleet.html"))
                .contains("Yield 75.0 %", "3 runs passed, 1 failed and 1 gave no verdict", "Data reads back wrong");
        Ran csv = new Ran(0, "", lab.folder());
        assertThat(csv.column("fleet.csv", "verdict")).containsExactly("NO VERDICT", "PASS", "PASS", "FAIL", "PASS");
        assertThat(csv.file("fleet.csv"))
                .filteredOn(row -> row.contains("bandwidth"))
                .singleElement()
                .asString()
                .contains("sim#3", "channel 2")
                .doesNotContain("channel 1");
    }

    @Test
    void compareShowsWhatChangedAndNothingElse() {
        String good = lab.cannedOn("sim", "gt_mac").directory().toString();
        String same = lab.cannedOn("sim", "gt_mac").directory().toString();
        String bad = lab.cannedOn("sim", "gt_mac", "--sim-fault", "bad_fcs@1.2")
                .directory()
                .toString();
        assertThat(lab.run("compare", good, same).exits(0).console()).endsWith("0 change(s).\n");
        assertThat(lab.run("compare", good, bad).console())
                .contains(
                        "verdict: PASS (passed) -> FAIL",
                        "gt_mac 1 entry 4 lane[2] RX_BAD_FCS: 0 errors -> 5 errors (fail)")
                .doesNotContain("gt_mac 0", "lane[1]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"null", "[]", "{}", "{\"format_version\": 2}", "{\"format_version\": 1, \"outcome\": \"passed\"}"
            })
    void aDamagedOrLaterResultIsRefused(String content) throws IOException {
        Files.writeString(lab.folder().resolve("result.json"), content);
        assertThat(lab.run("report", ".", "-o", "out.html").exits(1).errorIds()).containsExactly("GEN_908");
    }

    @Test
    void aPageReplacesOnlyAPage() throws IOException {
        String directory = lab.test("{}").directory().toString();
        lab.run("report", directory, "-o", "page.html").exits(0);
        lab.run("report", directory, "-o", "page.html").exits(0);
        assertThat(lab.run("report", directory, "-o", "test.json").exits(1).errorIds())
                .containsExactly("GEN_909");
        assertThat(text("test.json")).isEqualTo("{}");
    }

    private String text(String name) throws IOException {
        return Files.readString(lab.folder().resolve(name));
    }
}
