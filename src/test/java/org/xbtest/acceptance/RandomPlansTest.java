package org.xbtest.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;

/** No false failure: whatever a valid file asks of a healthy card, the card passes. */
class RandomPlansTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("plans", 200));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aHealthyCardPasses(int seed, @TempDir Path folder) throws IOException {
        RandomPlan plan = new RandomPlan(seed);
        Files.writeString(folder.resolve("plan.json"), plan.json());
        Ran ran = new Lab(folder).run("-d", "sim", "-j", "plan.json", "-L", "--sim-cabling", plan.cabling());
        List<String> errors = ran.console()
                .lines()
                .filter(line -> line.matches("(ERROR|FAILURE).*"))
                .toList();
        assertThat(ran.status())
                .as("seed %d: %s%n%s %s", seed, errors, plan.cabling(), plan.json())
                .isZero();
        assertThat(ran.console()).contains("RESULT: ALL TESTS PASSED");
    }
}
