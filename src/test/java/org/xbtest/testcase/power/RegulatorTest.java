package org.xbtest.testcase.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegulatorTest {
    private static final double IDLE = 32;

    /** The card takes the rate in 511 steps, and its sensor has half a watt of noise. */
    @ParameterizedTest
    @CsvSource({
        "0.3, 40, 0",
        "0.3, 60, 0",
        "0.3, 35, 100",
        "1, 100, 0",
        "3, 150, 0",
        "6, 45, 0",
        "6, 600, 0",
        "6, 60, 90"
    })
    void settlesWithoutOvershootInBoundedMoves(double gain, double target, double start) {
        Step.Regulated step = new Step.Regulated(1, target, 5, 100);
        Regulator regulator = new Regulator(step);
        Random noise = new Random(1);
        double rate = start;
        for (int move = 0; move < 500; move++) {
            double watts = IDLE + gain * (double) Math.round(rate * 5.11) / 5.12;
            if (move >= 22) {
                assertThat(watts).isBetween(0.95 * target, 1.05 * target);
            } else if (start == 0) {
                assertThat(watts).isLessThan(1.05 * target);
            }
            double next = regulator.next(new Level(rate, watts + noise.nextDouble() - 0.5));
            assertThat(next).isBetween(0.0, 100.0).isCloseTo(rate, within(10.000001));
            rate = next;
        }
    }
}
