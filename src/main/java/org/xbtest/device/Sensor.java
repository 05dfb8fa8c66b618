package org.xbtest.device;

import java.util.OptionalDouble;

/**
 * One measured quantity of a card. Sensors of different quantities with the same label belong to one part.
 * Equal only to itself. Values are in degrees Celsius, watts, volts and amperes.
 */
public interface Sensor {
    /** In the order in which the driver lists sensors. */
    enum Quantity {
        TEMPERATURE,
        POWER,
        VOLTAGE,
        CURRENT
    }

    enum Status {
        OK,
        NOT_PRESENT,
        NO_DATA,
        NOT_APPLICABLE,
        /** The driver gave a status that we do not know. */
        INVALID,
        /** The read itself failed. */
        FAILED
    }

    /** @param value present exactly when the status is OK */
    record Reading(Status status, OptionalDouble value) {
        public static Reading of(double value) {
            return new Reading(Status.OK, OptionalDouble.of(value));
        }

        public static Reading without(Status status) {
            return new Reading(status, OptionalDouble.empty());
        }
    }

    String label();

    Quantity quantity();

    /** The firmware's own warning limit, if it sets one. */
    OptionalDouble warningLimit();

    /** The firmware's own critical limit, if it sets one. */
    OptionalDouble criticalLimit();

    /** Never throws, but may block for as long as the firmware stalls. */
    Reading read();
}
