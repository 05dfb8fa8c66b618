package org.xbtest.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.SharedFiles;

/** The examples in test-json/ and the pre-canned tests do what they promise. */
class ShippedTestsTest {
    private static final String TRY_IT = "// Try it: xbtest ";
    private static final String LOOPBACK_PROVES_NOTHING = "ETH_940";
    private static final Map<String, String> CANNED_CABLING = Map.of(
            "verify", "loopback",
            "gt_mac", "loopback",
            "gt_mac_port_to_port", "direct",
            "switch_10gbe", "switch",
            "switch_25gbe", "switch");

    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        return filesIn("test-json");
    }

    static List<Path> canned() throws IOException {
        return filesIn("card-defs").stream()
                .filter(file -> file.getParent().endsWith("xbtest/test"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void examplePassesWithTheCommandInItsFirstLine(Path file) throws IOException {
        String first = Files.readAllLines(file).get(0);
        assertThat(first).startsWith(TRY_IT + "-d sim").contains(" -j " + file);
        Files.createDirectories(folder.resolve(file).getParent());
        Files.copy(file, folder.resolve(file));
        passedCleanly(new Lab(folder).run((first.substring(TRY_IT.length()) + " -l out").split(" ")), file);
    }

    @ParameterizedTest
    @MethodSource("canned")
    void cannedTestPassesOnItsCabling(Path file) throws IOException {
        String name = file.getFileName().toString().replace(".json", "");
        String cabling = CANNED_CABLING.getOrDefault(name, "loopback");
        passedCleanly(new Lab(folder).cannedOn("sim:" + file.getName(1), name, "--sim-cabling", cabling), file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"verify", "mmio", "memory", "power", "gtm_prbs", "gtyp_prbs", "stress"})
    void amdsCannedTestPassesUnchangedOnTheV80Archive(String name) {
        Ran ran = new Lab(folder)
                .withDesigns(SharedFiles.archives())
                .cannedOn("sim:v80", name)
                .exits(0);
        assertThat(ran.lines("VER_007")).hasSize(7);
    }

    private static void passedCleanly(Ran ran, Path file) throws IOException {
        assertThat(ran.exits(0).log())
                .noneMatch(line -> line.startsWith("CRIT WARN") && !line.contains(LOOPBACK_PROVES_NOTHING));
        assertThat(ran.lines("VER_007")).isNotEmpty();
        if (Files.readString(file).contains("\"gt_mac\"")) {
            assertThat(ran.lines("ETH_010")).isNotEmpty().hasSameSizeAs(ran.lines("ETH_022"));
            assertThat(ran.lines("ETH_042")).isEmpty();
        }
    }

    private static List<Path> filesIn(String directory) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(directory))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }
}
