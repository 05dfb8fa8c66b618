package org.xbtest.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.xbtest.report.model.ResultReader;
import org.xbtest.report.model.RunResult;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.SharedFiles;
import org.xbtest.testing.Tool;

class ExportsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String OCP = "https://github.com/opencomputeproject/ocp-diag-core/";

    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "stress, --strict, passed, none, COMPLETE/PASS, 0",
        "gt_mac, --sim-fault=bad_fcs@0.1, card_failed, card, COMPLETE/FAIL, 3",
        "power, --sim-fault=overheating, aborted, card, COMPLETE/FAIL, 1",
        "gt_mac, --timeout=5, aborted, not_card, ERROR/NOT_APPLICABLE, 0",
        "gt_mac, --sim-fault=fixed_rate, refused, not_card, ERROR/NOT_APPLICABLE, 0"
    })
    void everyEndingIsTheSameInEveryFormat(
            String test, String option, String outcome, String fault, String ending, int failures) throws Exception {
        Ran ran = lab.cannedOn("sim", test, option);
        JsonNode result = JSON.readTree(ran.directory().resolve("result.json").toFile());
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(lab.run("schema", "--result").console())
                        .validate(result))
                .isEmpty();
        assertThat(result.path("outcome").asText() + " " + result.path("fault").asText())
                .isEqualTo(outcome + " " + fault);
        assertThat(result.path("simulated").asBoolean()).isTrue();
        assertThat(result.at("/card/serial").asText())
                .isEqualTo(lab.target().card().info().serial());

        Element suite = suite(ran);
        assertThat(suite.getAttribute("failures")).isEqualTo(Integer.toString(failures));
        assertThat(suite.getAttribute("errors").equals("0")).isEqualTo(!outcome.matches("aborted|refused"));

        List<JsonNode> artifacts = validOcp(ran);
        JsonNode end = artifacts.get(artifacts.size() - 1).at("/testRunArtifact/testRunEnd");
        assertThat(end.path("status").asText() + "/" + end.path("result").asText())
                .isEqualTo(ending);
        assertThat(artifacts.stream()
                        .filter(one -> one.at("/testStepArtifact").has("testStepStart"))
                        .count())
                .isEqualTo(artifacts.stream()
                        .filter(one -> one.at("/testStepArtifact").has("testStepEnd"))
                        .count());
    }

    @Test
    void aRefusedFileLeavesAllOfThemWithItsTextAsText() throws Exception {
        Ran ran = lab.test("{\"<b>\\u0001]]>\": 1}").exits(2);
        assertThat(suite(ran).getTextContent()).contains("<b>", "]]>");
        assertThat(validOcp(ran).get(0).has("schemaVersion")).isTrue();
        assertThat(ResultReader.read(ran.directory()).headline()).isEqualTo("NO VERDICT");
    }

    @Test
    void strictBlamesTheCardOnlyForAWarningAboutTheCard() throws IOException {
        Ran unchecked = lab.test(
                        "{'testcases': {'gt_mac': {'0': {'global_config': {'test_sequence': [{'duration': 1, 'mode': 'conf_25gbe_c74_fec'}]}}}}}",
                        "--strict")
                .exits(2);
        Ran throttled = lab.cannedOn("sim", "power", "--strict", "--sim-fault=clock_throttling")
                .exits(1);
        for (String source : List.of("result.json", "log")) {
            assertThat(ResultReader.read(unchecked.directory()).headline())
                    .as(source)
                    .isEqualTo("NO VERDICT");
            assertThat(ResultReader.read(throttled.directory()).headline())
                    .as(source)
                    .isEqualTo("FAIL");
            Files.deleteIfExists(unchecked.directory().resolve("result.json"));
            Files.deleteIfExists(throttled.directory().resolve("result.json"));
        }
    }

    @Test
    void theMetricsShowNoPassWhileATestIsStillDue() throws IOException {
        Path metrics = lab.folder().resolve("m.prom");
        List<String> meanwhile = new ArrayList<>();
        lab.wrapping(card -> {
                    meanwhile.addAll(new Ran(0, "", lab.folder()).file("m.prom"));
                    return card;
                })
                .run("-d sim -c verify -c verify -L --metrics m.prom".split(" "))
                .exits(0);
        assertThat(meanwhile)
                .contains("xbtest_running{card=\"sim\"} 0")
                .noneMatch(line -> line.startsWith("xbtest_passed"));
        assertThat(Files.readAllLines(metrics)).contains("xbtest_passed{card=\"sim\"} 1");
    }

    @Test
    void junitDoesNotRepeatTheErrorsForEveryEntryOfALongSequence() {
        String entries = String.join(",", Collections.nCopies(500, "{'duration': 1, 'mode': 'run'}"));
        Ran ran = lab.test(
                        "{'testcases': {'gt_mac': {'0': {'global_config': {'test_sequence': [{'duration': 1, 'mode': 'conf_25gbe_c74_fec'}, "
                                + entries + "]}}}}}",
                        "--timeout=5")
                .exits(4);
        assertThat(ran.file("junit.xml"))
                .filteredOn(line -> line.contains("<error"))
                .hasSizeGreaterThan(490)
                .filteredOn(line -> !line.contains("message=\"aborted\""))
                .hasSizeBetween(2, 101);
    }

    @Test
    void measurementsCarryTheirUnitsAndLimits() throws IOException {
        RunResult result =
                ResultReader.read(lab.cannedOn("sim", "stress").exits(0).directory());
        assertThat(result.measurements())
                .filteredOn(one -> one.verdict().equals("pass"))
                .allMatch(one -> one.low() != null || one.high() != null);
        assertThat(result.measurements())
                .filteredOn(one -> one.name().equals("RX rate") && one.test().startsWith("gtm"))
                .hasSize(4)
                .allSatisfy(one -> {
                    assertThat(one.unit()).isEqualTo("Gb/s");
                    assertThat(one.low()).isCloseTo(56.1379, within(1e-4));
                });
        assertThat(result.measurements())
                .extracting(RunResult.Measurement::name)
                .contains("read latency", "matched bytes", "BER", "peak temperature");
        assertThat(result.series())
                .filteredOn(one -> one.name().equals("temperature"))
                .flatExtracting(RunResult.Series::limits)
                .extracting(RunResult.Limit::value)
                .containsExactly(92.0, 100.0);
    }

    @Test
    void theMetricsFilePassesPromtool() throws Exception {
        lab.run("-d sim -c verify -d sim#2 -c verify --sim-fault scratch_stuck -L --metrics m.prom".split(" "))
                .exits(1);
        assertThat(Files.readAllLines(lab.folder().resolve("m.prom")))
                .contains(
                        "xbtest_passed{card=\"sim\"} 1",
                        "xbtest_passed{card=\"sim#2\"} 0",
                        "xbtest_running{card=\"sim\"} 0");
        Ran check = Tool.named("sh")
                .run(lab.folder(), Map.of(), "-c", Tool.named("promtool").program() + " check metrics <m.prom");
        assertThat(check.exits(0).console()).isEmpty();
    }

    @Test
    void theMetricsFileReplacesNothingElse() throws IOException {
        Path notes = Files.writeString(lab.folder().resolve("notes"), "mine");
        assertThat(lab.run("-d", "sim", "-c", "verify", "--metrics", "notes")
                        .exits(1)
                        .errorIds())
                .containsExactly("GEN_909");
        assertThat(notes).hasContent("mine");
    }

    private static Element suite(Ran ran) throws Exception {
        return (Element) DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(ran.directory().resolve("junit.xml").toFile())
                .getElementsByTagName("testsuite")
                .item(0);
    }

    private static List<JsonNode> validOcp(Ran ran) throws IOException {
        Map<String, String> schemas = new HashMap<>();
        try (Stream<Path> files = Files.list(SharedFiles.path("reference/ocp-schema"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                schemas.put(JSON.readTree(file.toFile()).path("$id").asText(), Files.readString(file));
            }
        }
        Schema schema = SchemaRegistry.withDefaultDialect(
                        SpecificationVersion.DRAFT_2020_12, builder -> builder.schemas(schemas))
                .getSchema(SchemaLocation.of(OCP + "output"));
        List<JsonNode> artifacts = new ArrayList<>();
        for (String line : ran.file("ocp.jsonl")) {
            JsonNode artifact = JSON.readTree(line);
            assertThat(schema.validate(artifact)).as(line).isEmpty();
            assertThat(line).doesNotContain(":null");
            assertThat(artifact.path("sequenceNumber").asInt()).isEqualTo(artifacts.size());
            artifacts.add(artifact);
        }
        return artifacts;
    }
}
