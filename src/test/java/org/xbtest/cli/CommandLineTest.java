package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.device.CardException;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;

class CommandLineTest {
    @TempDir
    Path folder;

    private Ran run(String line) {
        return new Lab(folder).run(line.isEmpty() ? new String[0] : line.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-m MEM_023", "-m mem_023", "-mMem_023", "-d 0000:d9:00.1 -m MEM_023"})
    void describesAMessageWithNoCard(String line) {
        String lead = "INFO      :: GEN_033 :: COMMAND_LINE :: ";
        assertThat(run(line).exits(0).lines("GEN_033"))
                .satisfiesExactly(
                        title -> assertThat(title).isEqualTo(lead + "The message \"MEM_023\" is:"),
                        severity -> assertThat(severity).isEqualTo(lead + "\t- Severity      : ERROR"),
                        content -> assertThat(content).matches(lead + "\t- Content       : .+"),
                        details -> assertThat(details).matches(lead + "\t- Details       : .+"),
                        resolution -> assertThat(resolution).matches(lead + "\t- Resolution    : .+"));
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "GEN_024, 4, ': PASS'",
        "ETH_038, 5, ': CRIT_WARN'",
        "GEN_010, 1, obsolete",
        "XYZ_001, 2, XYZ_001",
        "qqq, 2, No message"
    })
    void describesEachKindOfId(String id, int lines, String text) {
        assertThat(run("-m " + id).exits(0).lines("GEN_033")).hasSize(lines).anyMatch(line -> line.contains(text));
    }

    @Test
    void helpVersionAndMessageComeInThatOrder() {
        Ran ran = run("-m GEN_001 -vh").exits(0);
        assertThat(ran.log().stream().map(line -> line.split(" :: ")[1]).distinct())
                .containsExactly("GEN_002", "GEN_003", "GEN_033", "GEN_007");
        assertThat(String.join("\n", ran.lines("GEN_002")))
                .contains("Usage: xbtest [options]", "--strict", "\t\t * -c verify          (test JSON file: ");
        assertThat(String.join("\n", ran.lines("GEN_003")))
                .containsPattern("xbtest host code version \\d+\\.\\d+\\.\\d+")
                .contains("\t - sim", "\t\t * UUID   : ", "sysroot/opt/amd/aved");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "-d sim -c verify -l a -l b, GEN_001, -l",
        "-d sim -c verify -t none -t none, GEN_001, -t",
        "-d sim -j, GEN_004, -j",
        "-d sim -c verify -l -f, GEN_004, -l",
        "-d sim -c verify -x, GEN_005, -x",
        "-d sim -c verify --strikt, GEN_005, --strict",
        "-d sim -c verify extra, GEN_006, extra",
        "'', GEN_008, -d",
        "-c verify, GEN_008, -d",
        "-d sim, GEN_008, -j",
        "sim, GEN_008, --root",
        "-d sim -c verify -t sometimes, GEN_014, differential",
        "-d sim -c verify -b deep, GEN_014, number",
        "'-d sim -c verify -f -l ', GEN_014, path",
        "-d sim -c verify --sim-speed NaN, GEN_014, --sim-speed",
        "sim --root r --card nowhere=sim, GEN_014, nowhere",
        "-d sim -c verify -b -5, CMN_014, -5",
        "-d sim -c verify -b 1, CMN_015, -b",
        "-d sim -c verify -l a -L, GEN_036, -L"
    })
    void refusesAWrongCommandLine(String line, String id, String culprit) {
        Ran ran = run(line).exits(1);
        assertThat(ran.lines(id)).singleElement().asString().contains(culprit);
        assertThat(ran.lines("GEN_009")).hasSize(1);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "-d 21-00 -c verify, GEN_014",
        "-d 21:00.0 -c verify --sim-cabling switch, GEN_034",
        "-d sim -c nothing, GEN_030",
        "-d sim -j missing.json, ITF_003",
        "-d sim -c verify -i missing.pdi, ITF_003",
        "-d sim -c verify -e missing.json, ITF_003",
        "-d sim:nothing -c verify, GEN_902",
        "-d sim -c verify --sim-fault nothing, GEN_902"
    })
    void refusesWhatDoesNotExistAndLeavesNoFile(String line, String id) {
        assertThat(run(line + " --detailed-exit-codes").exits(2).errorIds()).contains(id);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailedCardExitsWithOneEitherWay() {
        String line = "-d sim -c gt_mac -L --sim-fault bad_fcs@gt1.lane2";
        assertThat(run(line).exits(1).lines("GEN_024")).isEmpty();
        run(line + " --detailed-exit-codes").exits(1);
    }

    @Test
    void badInputIsToldApartOnlyOnRequest() {
        run("-x --detailed-exit-codes").exits(2);
        run("-d sim -c nothing").exits(1);
    }

    @Test
    void aBusyCardAndACrashHaveTheirOwnStatus() {
        Lab busy = new Lab(folder).wrapping(card -> {
            throw new CardException(CardException.Reason.BUSY, "in use", "Wait.");
        });
        busy.cannedOn("sim", "verify").exits(3);
        Lab crashing = new Lab(folder).wrapping(card -> {
            throw new UnsatisfiedLinkError("no native library");
        });
        Ran crashed = crashing.cannedOn("sim", "verify").exits(4);
        assertThat(crashed.console()).contains("no native library", "RESULT: SOME TESTS FAILED");
    }

    @Test
    void strictFailsOnACriticalWarningOnly() {
        String unchecked = """
                {"testcases": {"gt_mac": {"0": {"global_config": {"test_sequence": [
                  {"duration": 1, "mode": "conf_25gbe_c74_fec"}]}}}}}""";
        Lab lab = new Lab(folder);
        assertThat(lab.test(unchecked).exits(0).console()).contains("CRIT WARN :: ");
        assertThat(lab.test(unchecked, "--strict").exits(2).errorIds()).containsExactly("GEN_023", "GEN_903");
        lab.cannedOn("sim", "verify", "--strict").exits(0);
    }
}
