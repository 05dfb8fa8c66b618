package org.xbtest.device;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BdfTest {
    @ParameterizedTest
    @CsvSource({
        "21:00.0, 0000:21:00.0",
        "E2:1F.7, 0000:e2:1f.7",
        "0001:21:00.0, 0001:21:00.0",
        "1:2:3.4, 0001:02:03.4",
        "10000:01:00.0, 10000:01:00.0"
    })
    void everySpellingGivesTheSysfsName(String typed, String name) {
        assertThat(Bdf.parse(typed).map(Bdf::toString)).contains(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "21", "21:00", "21:00.0x", "121:00.0", "21:20.0", "21:00.8", "0:0:21:00.0", "../21:00.0"})
    void shortFormsJunkAndOversizeFieldsAreRefused(String typed) {
        assertThat(Bdf.parse(typed)).isEmpty();
    }

    @Test
    void theDriversSpellingHasNoDomain() {
        assertThat(new Bdf(1, 0xe2, 0, 1).withoutDomain()).isEqualTo("e2:00.1");
    }
}
