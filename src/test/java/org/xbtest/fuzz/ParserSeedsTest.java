package org.xbtest.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays the fuzzer's seeds without Jazzer's agent, which would instrument every other test in the JVM too. */
class ParserSeedsTest {
    /** One to three edits each; every tenth is raw bytes. */
    static Stream<byte[]> seeds(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count).mapToObj(i -> {
            byte[] bytes = new byte[2 + 3 * (1 + i % 3)];
            random.nextBytes(bytes);
            bytes[1] = (byte) (i % 10);
            return bytes;
        });
    }

    @ParameterizedTest
    @EnumSource
    void damagedInputIsReadOrRefused(Parser parser, @TempDir Path folder) throws IOException {
        Parser.Subject subject = parser.in(folder);
        Map<String, String> findings = new TreeMap<>();
        for (byte[] seed : seeds(Integer.getInteger("seeds", 40)).toList()) {
            try {
                subject.feed(seed);
            } catch (RuntimeException e) {
                String place = Arrays.stream(e.getStackTrace())
                        .map(String::valueOf)
                        .filter(frame -> frame.startsWith("org.xbtest"))
                        .limit(2)
                        .collect(Collectors.joining(" < "));
                findings.putIfAbsent(place, e + " from " + HexFormat.of().formatHex(seed));
            }
        }
        assertThat(findings.entrySet().stream().map(finding -> "\n" + finding)).isEmpty();
    }
}
