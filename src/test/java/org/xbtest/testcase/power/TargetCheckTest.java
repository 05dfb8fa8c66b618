package org.xbtest.testcase.power;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit, from both sides: 20 s at 100 W, give or take 5. */
class TargetCheckTest {
    @ParameterizedTest
    @CsvSource({
        "9, 0, 0, PWR_910",
        "10, 0, 0, PWR_913",
        "0, 20, 105, PWR_913",
        "0, 20, 105.1, PWR_911",
        "0, 20, 94.9, PWR_911",
        "18, 2, 110, PWR_913",
        "17, 3, 110, PWR_912"
    })
    void aTargetMustBeMeasuredMetAndHeld(int exact, int others, double watts, String id) {
        TargetCheck check = new TargetCheck(new Step.Regulated(20, 100, 5, 100));
        check.add(OptionalDouble.empty());
        for (int i = 0; i < exact + others; i++) {
            check.add(OptionalDouble.of(i < exact ? 100 : watts));
        }
        assertThat(check.verdict().id()).isEqualTo(id);
    }
}
