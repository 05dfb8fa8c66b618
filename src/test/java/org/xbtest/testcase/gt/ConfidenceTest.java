package org.xbtest.testcase.gt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfidenceTest {
    /** Half the 95 % point of chi-squared with 2n + 2 degrees of freedom, from the tables. */
    @ParameterizedTest
    @CsvSource({"0, 2.996", "1, 4.744", "2, 6.296", "10, 16.962", "99, 116.997", "100, 118.079"})
    void agreesWithThePoissonTables(long errors, double mean) {
        assertThat(Confidence.upperBound(errors, 1e12) * 1e12).isCloseTo(mean, within(0.002));
        assertThat(Confidence.trialsToProve(errors, 1e-9) / 1e9).isCloseTo(mean, within(0.002));
    }
}
