package org.xbtest.testcase.power;

import java.util.OptionalDouble;
import org.xbtest.result.Decimals;

/**
 * What the sensors said of the card in one second. A value is empty if its reading is invalid or out of date.
 *
 * @param isNew whether the sample had not been seen before
 * @param settled whether it was taken long enough after the last change of load to show all of it
 */
record Glance(boolean isNew, boolean settled, OptionalDouble watts, OptionalDouble celsius) {
    static final Glance NOTHING = new Glance(false, false, OptionalDouble.empty(), OptionalDouble.empty());

    /** The power, if it may be counted: no sample counts twice. */
    OptionalDouble newWatts() {
        return isNew ? watts : OptionalDouble.empty();
    }

    OptionalDouble newCelsius() {
        return isNew ? celsius : OptionalDouble.empty();
    }

    OptionalDouble settledWatts() {
        return settled ? newWatts() : OptionalDouble.empty();
    }

    /** The tail of a status line. */
    String status(double rate) {
        return "; Temperature: " + shown(celsius, 0, " C") + "; Power: " + shown(watts, 1, " W") + "; Toggle rate: "
                + Decimals.fixed(rate, 1) + " %";
    }

    private static String shown(OptionalDouble value, int places, String unit) {
        return Decimals.fixed(value, places) + (value.isPresent() ? unit : "");
    }
}
