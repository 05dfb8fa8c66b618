package org.xbtest.testcase.power;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponseCheckTest {
    @ParameterizedTest
    @CsvSource({
        "14, 50.0, false",
        "15, 50.25, true",
        "15, 50.5, false",
        "50, 51.75, true",
        "50, 52.25, false",
        "5, 50.0, false"
    })
    void aHigherRateMustDrawMore(double rate, double watts, boolean found) {
        ResponseCheck check = new ResponseCheck();
        assertThat(check.judge(new Level(10, 50))).isEmpty();
        assertThat(check.judge(new Level(rate, watts)).isPresent()).isEqualTo(found);
    }
}
