package org.xbtest.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.message.Refusal;

class SmallHeapTest {
    /** Runs in a JVM of its own, and prints a line for each file. */
    public static void main(String[] files) {
        for (String file : files) {
            try {
                Problems problems = new Problems();
                Node root = JsonSchema.load("sample").check(JsonFile.read(Path.of(file), "test file"), problems);
                problems.throwIfRefusing();
                System.out.println(root.get("test_sequence").elements().size());
            } catch (Refusal refusal) {
                System.out.println(refusal.reasons().get(refusal.reasons().size() - 1));
            }
        }
    }

    @Test
    void longSequencesAndOversizeFilesFitIn128Mebibytes(@TempDir Path folder) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapTest.class.getName()));
        for (String text : List.of(
                "{'test_sequence': [" + "{'duration': 1000, 'mode': 'run'},\n".repeat(100_000) + "]}",
                "{'test_sequence': [" + "{'duraton': 1000, 'mode': 'ran'},\n".repeat(100_000) + "]}",
                "{}" + " ".repeat(16 << 20),
                "{'a': [" + "{},".repeat(5_000_000) + "]}",
                "[".repeat(16 << 20))) {
            command.add(Files.writeString(folder.resolve(command.size() + ".json"), text)
                    .toString());
        }
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsSubsequence("100000\n", "JPR_901", "16 MiB", "1,000,000", "limit of 64");
    }
}
