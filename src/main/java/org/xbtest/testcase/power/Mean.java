package org.xbtest.testcase.power;

import java.util.OptionalDouble;

/** A running mean that leaves out what was not measured. */
final class Mean {
    private double sum;
    private long count;

    void add(OptionalDouble value) {
        if (value.isPresent()) {
            sum += value.getAsDouble();
            count++;
        }
    }

    long count() {
        return count;
    }

    OptionalDouble value() {
        return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / (double) count);
    }
}
