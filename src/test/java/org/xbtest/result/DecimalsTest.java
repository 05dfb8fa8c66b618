package org.xbtest.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({"0, 3, 0.000e+00", "56420000000, 2, 5.64e+10", "1e-9, 1, 1.0e-09", "999.6, 2, 1.00e+03"})
    void writesExponentsAsCDoes(double value, int places, String text) {
        assertThat(Decimals.scientific(value, places)).isEqualTo(text);
    }

    /** The expected texts are those of C's printf. */
    @ParameterizedTest
    @CsvSource({
        "40, 6, 40.000000",
        "0.125, 2, 0.12",
        "2.5, 0, 2",
        "1.005, 2, 1.00",
        "0.35, 1, 0.3",
        "-3.26, 1, -3.3",
        "1e15, 3, 1000000000000000.000"
    })
    void roundsTheValueItself(double value, int places, String text) {
        assertThat(Decimals.fixed(value, places)).isEqualTo(text);
    }
}
