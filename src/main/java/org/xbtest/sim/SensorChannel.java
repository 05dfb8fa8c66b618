package org.xbtest.sim;

import java.util.List;
import java.util.OptionalDouble;
import org.xbtest.device.Sensor.Quantity;

/**
 * One hwmon channel of the virtual card. Its value is linear: temperatures in the card's warmth, the rest in its draw.
 *
 * @param index the number in its file names
 * @param resolution its values are whole multiples of this
 * @param limits warning, critical and fatal, as far as the firmware sets them
 */
record SensorChannel(
        String label,
        Quantity quantity,
        int index,
        double atRest,
        double perWatt,
        double resolution,
        List<Double> limits) {
    static final int WARNING = 0;
    static final int CRITICAL = 1;
    static final int FATAL = 2;

    private static final int MILLI = 1000;
    private static final int MICRO = 1_000_000;

    /** What its file names start with, underscore included. */
    String filePrefix() {
        String kind = switch (quantity) {
            case TEMPERATURE -> "temp";
            case POWER -> "power";
            case VOLTAGE -> "in";
            case CURRENT -> "curr";
        };
        return kind + index + "_";
    }

    OptionalDouble limit(int level) {
        return level < limits.size() ? OptionalDouble.of(limits.get(level)) : OptionalDouble.empty();
    }

    double at(double watts) {
        return quantised(atRest + perWatt * watts);
    }

    /** The very number that a host makes of the file's content. */
    double quantised(double value) {
        return (double) inFileUnits(Math.round(value / resolution) * resolution) / fileUnits();
    }

    /** The watts from which it reads as its fatal limit; infinite if it has none. */
    double fatalWatts() {
        return (limit(FATAL).orElse(Double.POSITIVE_INFINITY) - resolution / 2 - atRest) / perWatt;
    }

    long inFileUnits(double value) {
        return Math.round(value * fileUnits());
    }

    private int fileUnits() {
        return quantity == Quantity.POWER ? MICRO : MILLI;
    }
}
