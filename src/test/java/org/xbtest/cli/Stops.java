package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.xbtest.testing.Ran;

/** The test file that the tests of stopping interrupt, and what they expect of its results. */
final class Stops {
    static final int RUN_COMMAND = 0xC0000;
    static final int STOP_COMMAND = 0x80000;
    static final int ABORTED = 4;

    private Stops() {}

    static String step(int seconds, int toggleRate) {
        return "{\"duration\": " + seconds + ", \"toggle_rate\": " + toggleRate + "}";
    }

    /** Power, and GT MAC ending in a {@code run}. */
    static String testFile(String powerSteps, int trafficSeconds, String deviceMgmt) {
        return """
                {"tasks": {"device_mgmt": {"use_output_file": true%s}},
                 "testcases": {
                  "power": {"global_config": {"test_sequence": [%s]}},
                  "gt_mac": {"0": {"global_config": {"test_sequence": [
                    {"duration": 1, "mode": "conf_25gbe_c74_fec"}, {"duration": 1, "mode": "clear_status"},
                    {"duration": %d, "mode": "run"}]}}}}}""".formatted(deviceMgmt.isEmpty() ? "" : ", " + deviceMgmt, powerSteps, trafficSeconds);
    }

    static void assertAborted(Ran ran, String cause) {
        ran.exits(ABORTED);
        assertThat(ran.errorIds()).contains(cause, "GEN_023").doesNotContain("GEN_025");
        for (String name : List.of("xbtest.log", "summary.log")) {
            List<String> lines = ran.file(name);
            assertThat(lines)
                    .as(name)
                    .anyMatch(line -> line.contains(cause))
                    .noneMatch(line -> line.contains("GEN_024"));
            assertThat(lines.get(lines.size() - 1)).as(name).contains("# DONE #");
        }
        assertWholeRows(ran.directory());
    }

    static void assertWholeRows(Path directory) {
        Map<String, String> files = contents(directory);
        assertThat(files).containsKeys("power.csv", "sensor.csv");
        files.forEach((name, text) -> {
            if (name.endsWith(".log") || name.endsWith(".csv")) {
                assertThat(text).as(name).endsWith("\n");
            }
            if (name.endsWith(".csv")) {
                assertThat(text.lines().map(row -> row.split(",", -1).length).distinct())
                        .as("row widths of %s", name)
                        .hasSize(1);
            }
        });
    }

    static Map<String, String> contents(Path directory) {
        try (Stream<Path> paths = Files.list(directory)) {
            Map<String, String> files = new TreeMap<>();
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.put(path.getFileName().toString(), Files.readString(path));
            }
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
