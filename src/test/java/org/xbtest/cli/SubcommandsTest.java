package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.design.Archives;
import org.xbtest.design.Design;
import org.xbtest.device.Bdf;
import org.xbtest.device.Card;
import org.xbtest.device.CardLock;
import org.xbtest.device.linux.BarAccess;
import org.xbtest.device.linux.LinuxCards;
import org.xbtest.device.linux.SysRoot;
import org.xbtest.sim.Cabling;
import org.xbtest.sim.SimServer;
import org.xbtest.sim.SimSetup;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.StandIn;

class SubcommandsTest {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @Test
    void listAndHealthReadAServedCardWhileAnotherRunOwnsIt() throws IOException {
        Design design = Archives.builtIn().byName("sim", note -> {}).orElseThrow();
        Bdf bdf = Bdf.parse("21:00.0").orElseThrow();
        Path root = lab.folder().resolve("sysroot");
        try (SimServer server = new SimServer(root, Map.of(bdf, SimSetup.of(design, Cabling.LOOPBACK, List.of())))) {
            server.start();
            try (Card owner = new LinuxCards(new SysRoot(root)).open(bdf, "21:00.0", BarAccess.AUTO);
                    CardLock lock = owner.lock()) {
                JsonNode card = json(lab.run("list", "--json").exits(0)).at("/cards/0");
                assertThat(card.path("card").asText()).isEqualTo("0000:21:00.0");
                assertThat(card.path("mac_addresses")).hasSize(8);
                assertThat(card.path("tests").toString()).contains("gt_mac", "verify");
                assertThat(lab.run("list").console()).contains("SIMULATED", "READY", "Gen5 x8");
                assertThat(lab.run("health", "-d", "21:00.0").exits(0).console())
                        .startsWith("OK 21:00.0: ")
                        .hasLineCount(1);
                lab.run("check", "-d", "21:00.0", "-c", "gt_mac").exits(0);
            }
        }
    }

    @Test
    void healthNamesAnUnexpectedErrorAsItsCause(@TempDir Path own) {
        Lab broken = new Lab(own)
                .wrapping(card -> StandIn.of(Card.class, card, "sensors", () -> {
                    throw new IllegalStateException("no hwmon");
                }));
        assertThat(broken.run("health", "-d", "sim").exits(1).console())
                .startsWith("FAIL sim: it could not be examined")
                .contains("no hwmon");
    }

    @ParameterizedTest
    @CsvSource({
        "narrow_link, link is Gen5 x",
        "dead_sensor, no Device temperature",
        "stalled_sensor, did not answer",
        "lost_firmware, cannot be read"
    })
    void healthNamesWhatIsWrongOnOneLine(String fault, String words) {
        assertThat(lab.run("health", "-d", "sim", "--sim-fault", fault).exits(1).console())
                .startsWith("FAIL sim: ")
                .contains(words)
                .hasLineCount(1);
    }

    @Test
    void aMissingCardIsUnfit() throws IOException {
        assertThat(json(lab.run("health", "-d", "21:00.0", "--json").exits(1))
                        .path("status")
                        .asText())
                .isEqualTo("FAIL");
    }

    @Test
    void checkGivesThePlanAndTouchesNoRegister() throws IOException {
        Files.writeString(lab.folder().resolve("t.json"), """
                {'$schema': 'xbtest.schema.json', 'testcases': {
                  'mmio': {'global_config': {'test_sequence': [{'duration': 7}]}},
                  'power': {'global_config': {'test_sequence': [[20, 5]]}},
                  'gt_mac': {'1': {'global_config': {'test_sequence': [[30, 'run']]}, 'lane_config': {'2': {'source_addr': 'test_address'}}}}}}""");
        JsonNode plan =
                json(lab.run("check", "-d", "sim", "-j", "t.json", "--json").exits(0));
        assertThat(plan.path("total_seconds").asInt()).isEqualTo(37);
        assertThat(plan.at("/tests/3/lanes/2/source").asText()).isEqualTo("06:bb:cc:dd:ee:12");
        assertThat(plan.path("warnings").toString()).contains("ETH_900");
        assertThat(lab.target().card().clock().now()).isZero();
        assertThat(lab.folder().resolve("xbtest_logs")).doesNotExist();
    }

    @Test
    void checkListsEveryProblem() throws IOException {
        Files.writeString(lab.folder().resolve("t.json"), "{'testcases': {'powr': {}, 'mmio': {}}}");
        assertThat(json(lab.run("check", "-d", "sim", "-j", "t.json", "--json").exits(1))
                        .path("problems"))
                .hasSize(2);
    }

    @Test
    void theSchemaStandsAloneAndFitsTheExamples() throws IOException {
        String text = lab.run("schema").exits(0).console();
        assertThat(text).doesNotContain("$ref");
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(text);
        try (Stream<Path> examples = Files.list(Path.of("test-json"))) {
            for (Path example : examples.toList()) {
                assertThat(schema.validate(JSON.readTree(example.toFile())))
                        .as(example.toString())
                        .isEmpty();
            }
        }
        assertThat(schema.validate(JSON.readTree(
                        "{\"testcases\": {\"gt_mac\": {\"0\": {\"global_config\": {\"utilisation\": 101}}}}}")))
                .hasSize(1);
    }

    @Test
    void theGuideCoversEveryTestCaseAndTask() {
        for (String name : TestCases.names()) {
            assertThat(lab.run("-g", name.toUpperCase(Locale.ROOT)).exits(0).console())
                    .as(name)
                    .contains("test_sequence[].duration (integer 1 to ", "Example");
        }
        assertThat(lab.run("-g", "device_mgmt").exits(0).console()).contains("watchdog_duration", "default 16");
        assertThat(lab.run("-d", "sim:v80", "-g", "gt_mac").exits(0).lines("ITF_077"))
                .hasSize(1);
        assertThat(lab.run("-g", "gtmac").exits(1).console()).contains("CMN_001", "Did you mean");
    }

    @Test
    void messagesAreFoundByPrefixAndByWord() {
        assertThat(lab.run("-m", "ver_00").console())
                .contains("VER_001", "VER_008")
                .doesNotContain("VER_012");
        assertThat(lab.run("-m", "Watchdog").console()).contains("CMN_031", "MGT_012");
    }

    @Test
    void helpCompletionAndTheManPageKnowEveryCommand() {
        for (String name : Subcommand.NAMES) {
            assertThat(lab.run(name, "--help").exits(0).console()).contains("Usage: xbtest " + name);
            assertThat(lab.run("man").console()).contains(".SS xbtest " + name, "\\-\\-repeat N");
            assertThat(lab.run("completion").console()).contains("_picocli_xbtest_" + name, "--sim-fault");
        }
    }

    private static JsonNode json(Ran ran) throws IOException {
        return JSON.readTree(ran.console());
    }
}
