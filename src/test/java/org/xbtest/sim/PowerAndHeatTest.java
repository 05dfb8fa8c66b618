package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Quantity;

class PowerAndHeatTest {
    private final LoadedCard bench = new LoadedCard();

    @Test
    void sensorsAreThoseOfAV80InTheLibrarysOrder() {
        assertThat(bench.card.sensors().stream().map(Sensor::label).distinct())
                .containsExactly(
                        ("1V2_GTXAVTT 0V88_VCC_CPM5 PCB Device VCCINT Module_0 Module_1 Module_2 Module_3 DIMM "
                                        + "1V2_VCC_HBM Total_Power 12V_AUX1 12V_AUX2 1V2_VCCO_DIMM 3V3_PEX 12V_PEX 3V3_QSFP "
                                        + "1V5_VCCAUX")
                                .split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "PCB, TEMPERATURE, 35, 80, 85",
        "Device, TEMPERATURE, 40, 92, 100",
        "VCCINT, TEMPERATURE, 39, 100, 110",
        "Module_0, TEMPERATURE, 30, 80, 85",
        "12V_AUX1, CURRENT, 0.62, 12.5, 12.75",
        "12V_AUX2, CURRENT, 0.72, 12.5, 12.75",
        "3V3_PEX, CURRENT, 0.559, 3.0, 3.15",
        "12V_PEX, CURRENT, 1.14, 5.5, 5.75"
    })
    void restingValuesAndLimitsAreThoseOfAV80(
            String label, Quantity quantity, double value, double warning, double critical) {
        Sensor sensor = LoadedCard.sensor(bench.card, label, quantity);
        assertThat(sensor.read().value()).hasValue(value);
        assertThat(sensor.warningLimit()).hasValue(warning);
        assertThat(sensor.criticalLimit()).hasValue(critical);
    }

    @ParameterizedTest
    @CsvSource({"0, 32.111, 40", "51, 62.047, 45", "102, 92.007, 51", "179, 137.204, 59"})
    void powerAndSettledTemperatureAreThoseRecorded(int code, double watts, double celsius) {
        for (LoadedCard each : List.of(bench, new LoadedCard(Designs.reference("v80")))) {
            each.toggle(code);
            assertThat(each.watts()).isCloseTo(watts, within(0.3));
            double rails = Stream.of("12V_AUX1", "12V_AUX2", "3V3_PEX", "12V_PEX")
                    .mapToDouble(rail -> each.value(rail, Quantity.VOLTAGE) * each.value(rail, Quantity.CURRENT))
                    .sum();
            assertThat(each.watts()).isCloseTo(rails, within(0.001));
            assertThat(each.celsius()).isEqualTo(40);
            each.pass(100);
            assertThat(each.celsius()).isEqualTo(celsius);
        }
    }

    @Test
    void registerKeepsOnlyItsFieldsAndTheLoadSaturates() {
        bench.toggle(512);
        double full = bench.watts();
        bench.power.write(0x20, -1);
        assertThat(bench.power.read(0x20)).isEqualTo(0x001F03FF);
        assertThat(bench.watts()).isEqualTo(full);
        assertThat(bench.power.read(0x21)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 17, 18, 19})
    void eachResourceDrawsAPart(int bit) {
        bench.power.write(0x20, 256);
        assertThat(bench.watts()).isCloseTo(32.111, within(0.002));
        bench.power.write(0x20, 1 << bit | 256);
        assertThat(bench.watts()).isBetween(45.0, 100.0);
    }

    @Test
    void healthyCardWarnsOnlyOfItsTemperatureAtFullLoad() {
        bench.toggle(256);
        bench.pass(1_000_000);
        assertThat(reached(Sensor::warningLimit)).isEmpty();
        bench.toggle(511);
        bench.pass(1_000_000);
        assertThat(reached(Sensor::warningLimit)).containsExactly("Device");
        assertThat(reached(Sensor::criticalLimit)).isEmpty();
    }

    private Stream<String> reached(Function<Sensor, OptionalDouble> limit) {
        return bench.card.sensors().stream()
                .filter(sensor -> sensor.read().value().orElseThrow()
                        >= limit.apply(sensor).orElse(Double.MAX_VALUE))
                .map(Sensor::label);
    }

    @Test
    void eitherEdgeOfTheAlarmEndsTheLoadAtThatMoment() {
        bench.verify.write(0x13, 0x00210110);
        bench.toggle(511);
        bench.pass(15);
        assertThat(bench.celsius()).isGreaterThan(80);
        bench.pass(100);
        assertThat(bench.celsius()).isEqualTo(40);
        assertThat(bench.power.read(0x20)).isZero();
        bench.toggle(51);
        assertThat(bench.power.read(0x20)).isEqualTo(0x001F0033);
        bench.verify.write(0x13, 0x00010100);
        assertThat(bench.watts()).isLessThan(33);
        assertThat(bench.power.read(0x20)).isZero();
    }
}
