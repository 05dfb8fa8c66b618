package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Processes;

/** A test file as editors and people save it comes to the same plan. */
class SavedFormsTest {
    private static final String CLEAN = """
            {"testcases": {"gt_mac": {"0": {"global_config": {"packet_cfg": "1024", "test_sequence": [{"duration": 60, "mode": "run"}]},
              "lane_config": {"1": {"dest_addr": "02:00:5e:10:00:01"}}}}},
             "tasks": {"device_mgmt": {"sensor": [{"id": "Device", "type": "thermal", "abort_threshold": {"max": 90.0}}]}}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void inAnyEncodingAndSpelling(String encoding) throws IOException {
        String typed = (encoding.startsWith("UTF") ? "\uFEFF" : "") + "// 90 \u00b0C at most\r\n"
                + CLEAN.replace("\n", "\r\n")
                        .replace("\"1024\"", "1024")
                        .replace("90.0", "90,")
                        .replace("02:00:5e:10:00:01", "02-00-5E-10-00-01")
                        .replace("\"run\"", "\"Run\"")
                        .replace(
                                "\"global_config\": {",
                                "\"Global_Config\": {\"comment\": 1, \"Comment\": \"caf\u00e9\", ");
        assertThat(plan(typed.getBytes(Charset.forName(encoding))))
                .isEqualTo(plan(CLEAN.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aHundredThousandEntriesRunInASmallHeapAndAnyLocale() throws Exception {
        String entries = "{\"duration\": 1, \"mode\": \"conf_10gbe_no_fec\"}"
                + ",{\"duration\": 1, \"mode\": \"clear_status\"}".repeat(99_999);
        Path file = Files.writeString(
                folder.resolve("long.json"),
                "{\"TESTCASES\": {\"gt_mac\": {\"0\": {\"global_config\": {\"test_sequence\": [" + entries + "]}}}}}");
        try (Processes processes =
                new Processes(folder).with("JAVA_TOOL_OPTIONS", "-Xmx128m -Duser.language=tr -Duser.country=TR")) {
            assertThat(processes
                            .start("check", "-d", "sim", "-j", file.toString())
                            .awaitExit()
                            .exits(0)
                            .console())
                    .contains("100000 entries", "Total duration: 100000 s");
        }
    }

    private String plan(byte[] file) throws IOException {
        Files.write(folder.resolve("t.json"), file);
        return new Lab(folder)
                .run("check", "-d", "sim", "-j", "t.json", "--json")
                .exits(0)
                .console();
    }
}
