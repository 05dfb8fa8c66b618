package org.xbtest.testcase.power;

import org.xbtest.result.Decimals;

/** An entry of the sequence. Its seconds count from when the load has got where it should be. */
sealed interface Step {
    long seconds();

    /** @param rate in percent */
    record Fixed(long seconds, double rate) implements Step {}

    /**
     * @param tolerance in percent of {@code watts}
     * @param maxRate the highest toggle rate that may be used, in percent
     */
    record Regulated(long seconds, double watts, double tolerance, double maxRate) implements Step {
        /** The tolerance in watts. */
        double margin() {
            return watts * tolerance / 100;
        }

        boolean accepts(double measured) {
            return Math.abs(measured - watts) <= margin();
        }

        String band() {
            return Decimals.fixed(watts - margin(), 1) + " to " + Decimals.fixed(watts + margin(), 1);
        }
    }
}
