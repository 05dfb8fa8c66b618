package org.xbtest.testcase.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.testcase.power.PowerFiles.file;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.device.Sensor;
import org.xbtest.testing.AlteredSensors;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Tap;

class PowerPlanTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "" | "" | ITF_094
            "" | [1, 2, 3] | ITF_067
            "" | {'toggle_rate': 5} | ITF_044
            "" | {'duration': 0, 'toggle_rate': 5} | CMN_014
            "" | {'duration': 1, 'toggle_rate': 101} | CMN_015
            "" | {'duration': 1, 'target_power': 0} | CMN_014
            "" | {'duration': 1} | PWR_902
            "" | {'duration': 1, 'toggle_rate': 5, 'target_power': 50} | PWR_902
            "" | {'duration': 1, 'toggle_rate': 5, 'power_tolerance': 3} | CMN_050
            'disable_aie': true, | [1, 5] | CMN_050
            'max_toggle_rate': 20, | [1, 21] | CMN_017
            'max_toggle_rate': 20, | {'duration': 1, 'target_power': 50, 'max_toggle_rate': 21} | CMN_017
            """)
    void badFileIsRefusedBeforeAnyRegisterIsTouched(String members, String entries, String id) {
        Lab lab = new Lab(folder);
        Tap tap = Tap.on(lab);
        assertThat(lab.test(file(members, entries)).exits(2).errorIds()).contains(id);
        assertThat(tap.ops(PowerFiles.IP)).isEmpty();
    }

    @Test
    void cardWithoutTemperatureGetsNoLoad() {
        Lab lab = new Lab(folder).wrapping(card -> AlteredSensors.without(card, Sensor.Quantity.TEMPERATURE));
        assertThat(lab.test(file("[1, 5]")).exits(2).errorIds()).contains("PWR_900");
    }

    @Test
    void onlyATargetNeedsThePowerSensor() {
        Lab lab = new Lab(folder).wrapping(card -> AlteredSensors.without(card, Sensor.Quantity.POWER));
        assertThat(lab.test(file("{'duration': 1, 'target_power': 50}"))
                        .exits(2)
                        .errorIds())
                .contains("PWR_901");
        Ran ran = lab.test(file("[3, 5]")).exits(0);
        assertThat(ran.lines("PWR_906")).hasSize(1);
        assertThat(ran.lines("CMN_048")).hasSize(3).allMatch(line -> line.contains("; Power: n/a; "));
    }
}
