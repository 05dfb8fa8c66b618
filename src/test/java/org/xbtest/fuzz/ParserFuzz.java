package org.xbtest.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Jazzer's way into the {@link Parser} that the property {@code parser} names. {@code .ci/fuzz} runs it. */
class ParserFuzz {
    private static Parser.Subject subject;

    @BeforeAll
    static void setUp(@TempDir Path folder) throws IOException {
        subject = Parser.valueOf(System.getProperty("parser")).in(folder);
    }

    static Stream<byte[]> seeds() {
        return ParserSeedsTest.seeds(10);
    }

    @MethodSource("seeds")
    @FuzzTest
    void damagedInputIsReadOrRefused(byte[] bytes) throws IOException {
        subject.feed(bytes);
    }
}
