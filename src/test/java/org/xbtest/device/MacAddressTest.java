package org.xbtest.device;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MacAddressTest {
    @ParameterizedTest
    @ValueSource(strings = {"00:0a:35:18:82:3e", "00-0A-35-18-82-3E"})
    void colonsAndDashesReadAlike(String typed) {
        MacAddress address = MacAddress.parse(typed).orElseThrow();
        assertThat(address.value()).isEqualTo(0x000a_3518_823eL);
        assertThat(address.octet(1)).isEqualTo(0x0a);
        assertThat(address).hasToString("00:0a:35:18:82:3e");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "00:0a:35:18:82", "00:0a:35:18:82:100", "00:0a-35:18:82:3e", "0g:0a:35:18:82:3e"})
    void otherSpellingsAreRefused(String typed) {
        assertThat(MacAddress.parse(typed)).isEmpty();
    }

    @Test
    void additionCarriesAndWrapsAtFortyEightBits() {
        assertThat(new MacAddress(0x82ff).plus(1)).hasToString("00:00:00:00:83:00");
        assertThat(MacAddress.BROADCAST.plus(1)).isEqualTo(MacAddress.NONE);
    }
}
