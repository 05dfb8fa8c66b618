package org.xbtest.run.sensor;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Quantity;
import org.xbtest.device.Sensor.Reading;

/**
 * One reading of every sensor of the card.
 *
 * @param id counts from 1
 * @param takenAt when the last sensor had been read
 */
public record Sample(long id, long takenAt, Map<Sensor, Reading> readings) {
    /** False if any read failed. A sensor that says it has no value, such as an empty cage, does not count. */
    public boolean valid() {
        return readings.values().stream().noneMatch(reading -> reading.status() == Sensor.Status.FAILED);
    }

    public Reading reading(Sensor sensor) {
        return Objects.requireNonNull(readings.get(sensor));
    }

    /** Empty unless every sensor that goes into it is valid. */
    public OptionalDouble value(Source source) {
        if (source.kind() != Source.Kind.RAIL || source.quantity() != Quantity.POWER) {
            return reading(source.sensors().get(0)).value();
        }
        OptionalDouble volts =
                reading(source.sensor(Quantity.VOLTAGE).orElseThrow()).value();
        OptionalDouble amperes =
                reading(source.sensor(Quantity.CURRENT).orElseThrow()).value();
        return volts.isPresent() && amperes.isPresent()
                ? OptionalDouble.of(volts.getAsDouble() * amperes.getAsDouble())
                : OptionalDouble.empty();
    }
}
