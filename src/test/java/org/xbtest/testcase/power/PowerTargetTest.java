package org.xbtest.testcase.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.xbtest.testcase.power.PowerFiles.file;
import static org.xbtest.testcase.power.PowerFiles.rates;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Reading;
import org.xbtest.testing.AlteredSensors;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;

class PowerTargetTest {
    private static final String HOLD_90_W = file("{'duration': 100, 'target_power': 90}");
    private static final Reading FAILED = Reading.without(Sensor.Status.FAILED);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 3, 6})
    void holdsTheTargetThroughASecondOfLag(double gain) {
        double[] earlier = {32};
        double target = 32 + 30 * gain;
        Ran ran = run(file("{'duration': 30, 'target_power': " + target + "}"), (second, watts) -> {
                    double late = earlier[0];
                    earlier[0] = watts;
                    return Reading.of(32 + (late - 32) * gain / 3);
                })
                .exits(0);
        assertThat(ran.lines("PWR_913")).hasSize(1);
        assertThat(ran.lines("CMN_048")).hasSize(30);
        assertThat(ran.column("power.csv", "Total_Power power"))
                .allMatch(cell -> Double.parseDouble(cell) < 1.05 * target);
        List<Double> rates = rates(ran);
        for (int i = 1; i < rates.size(); i++) {
            assertThat(rates.get(i)).isCloseTo(rates.get(i - 1), within(10.1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 150})
    void targetOutOfReachFailsAndTheNextEntryRuns(int watts) {
        String entries = "{'duration': 999, 'target_power': " + watts + "}, {'duration': 5, 'target_power': 60}";
        Ran ran = new Lab(folder).test(file("'max_toggle_rate': 15,", entries)).exits(1);
        assertThat(ran.lines("PWR_908")).hasSize(1);
        assertThat(ran.lines("PWR_913")).hasSize(1);
        assertThat(rates(ran)).hasSizeLessThan(80).allMatch(rate -> rate <= 15);
    }

    @Test
    void powerThatNeverSettlesFails() {
        failsWith("PWR_909", (second, watts) -> Reading.of(second % 4 < 2 ? 80 : 100));
    }

    @Test
    void meanOutsideTheBandFails() {
        failsWith("PWR_911", (second, watts) -> Reading.of(second < 40 ? watts : 120));
    }

    @Test
    void swingsAroundAGoodMeanFail() {
        failsWith("PWR_912", (second, watts) -> Reading.of(second < 40 ? watts : second % 2 == 0 ? 80 : 100));
    }

    @Test
    void withoutAnyReadingNoLoadIsApplied() {
        assertThat(rates(failsWith("PWR_910", (second, watts) -> FAILED))).containsOnly(0.0);
    }

    @Test
    void rateHoldsStillOnceTheReadingsEnd() {
        List<Double> rates = rates(failsWith("PWR_910", (second, watts) -> second < 40 ? Reading.of(watts) : FAILED));
        assertThat(rates.subList(45, 100)).containsOnly(rates.get(45));
    }

    @Test
    void invalidReadingsAreLeftOutOfTheMean() {
        Ran ran = run(HOLD_90_W, (second, watts) -> second % 14 == 3 ? FAILED : Reading.of(watts));
        assertThat(ran.exits(0).lines("PWR_913")).singleElement().asString().containsPattern("over 9[23] readings");
    }

    private Ran failsWith(String id, AlteredSensors.Alteration alteration) {
        Ran ran = run(HOLD_90_W, alteration).exits(1);
        assertThat(ran.errorIds()).filteredOn(found -> found.startsWith("PWR")).containsExactly(id);
        return ran;
    }

    private Ran run(String json, AlteredSensors.Alteration alteration) {
        return new Lab(folder)
                .wrapping(card -> AlteredSensors.withPower(card, alteration))
                .test(json);
    }
}
