package org.xbtest.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.SharedFiles;

/** The JSON examples of AMD's GT MAC page, taken from the page as they stand. */
class PageExamplesTest {
    /** An example starts and ends in the first column. */
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^\"\\w+\" ?: [{\\[]$.*?^[}\\]]$");

    private static final String SEQUENCE = """
            "match_tx_rx": true,
            "test_sequence": [
              {"duration": 1, "mode": "conf_25gbe_c74_fec"}, {"duration": 1, "mode": "clear_status"},
              {"duration": 5, "mode": "run"}, {"duration": 1, "mode": "check_status"}]
            """;
    private static final String GLOBAL = "\"global_config\": {";
    private static final String FOLLOWER = ", \"1\": {" + GLOBAL + "\"mac_to_mac_connection\": 0}}";

    /** In the order of the page. */
    enum Example {
        PAIRING_A("switch", 4),
        LOOPBACK("loopback", 4),
        SWITCH("switch", 8),
        PORT_TO_PORT("direct", 16),
        FREE_MAPPING("switch", 8),
        SEQUENCE_ALONE("loopback", 4),
        GT_SETTINGS("loopback", 4);

        final String cabling;
        final int laneChecks;

        Example(String cabling, int laneChecks) {
            this.cabling = cabling;
            this.laneChecks = laneChecks;
        }
    }

    @TempDir
    Path folder;

    @Test
    void noExampleOfThePageIsLeftOut() throws IOException {
        assertThat(onPage()).hasSameSizeAs(Example.values());
        assertThat(testFile(Example.GT_SETTINGS)).containsPattern(",\\s*}");
    }

    @ParameterizedTest
    @EnumSource
    void passesOnTheCablingItDescribes(Example example) throws IOException {
        passes(example, example.cabling);
    }

    @Test
    void portToPortAlsoPassesThroughASwitch() throws IOException {
        passes(Example.PORT_TO_PORT, "switch");
    }

    @ParameterizedTest
    @CsvSource({"LOOPBACK, switch", "SWITCH, loopback", "PORT_TO_PORT, loopback", "FREE_MAPPING, direct"})
    void failsOnOtherCabling(Example example, String cabling) throws IOException {
        Ran ran = new Lab(folder)
                .test(testFile(example), "--sim-cabling", cabling)
                .exits(1);
        assertThat(ran.lines("ETH_011")).hasSize(example.laneChecks);
    }

    private void passes(Example example, String cabling) throws IOException {
        Ran ran = new Lab(folder)
                .test(testFile(example), "--sim-cabling", cabling)
                .exits(0);
        assertThat(ran.lines("ETH_010")).hasSize(example.laneChecks);
        assertThat(ran.lines("ETH_042")).isEmpty();
    }

    private static String testFile(Example example) throws IOException {
        String text = onPage().get(List.of(Example.values()).indexOf(example));
        String testCase = switch (example) {
            case PAIRING_A -> gt0(GLOBAL + SEQUENCE + "}, " + text, "");
            case FREE_MAPPING -> gt0(GLOBAL + SEQUENCE + "}, " + text, FOLLOWER);
            case SEQUENCE_ALONE -> gt0(GLOBAL + text + "}", "");
            case GT_SETTINGS -> text.replace(GLOBAL, GLOBAL + SEQUENCE + ",");
            default -> text;
        };
        return "{\"testcases\": {" + testCase + "}}";
    }

    private static String gt0(String members, String otherGts) {
        return "\"gt_mac\": {\"0\": {" + members + "}" + otherGts + "}";
    }

    private static List<String> onPage() throws IOException {
        String page = Files.readString(SharedFiles.path("spec/pages/gt-mac-test-case.txt"));
        return EXAMPLE.matcher(page).results().map(found -> found.group()).toList();
    }
}
