package org.xbtest.testcase.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.xbtest.result.Track;

/**
 * A power test, checked and resolved.
 *
 * @param ramps whether a change of toggle rate is spread over time
 */
record PowerPlan(Track track, List<Step> steps, Set<Resource> resources, boolean ramps) {
    /** The most that a ramp or the regulator moves the toggle rate at once, in points. */
    static final double STRIDE = 10;

    /** The rates between two others that are held for a second each. */
    List<Double> ramp(double from, double to) {
        List<Double> rates = new ArrayList<>();
        double rate = from;
        while (ramps && Math.abs(to - rate) > STRIDE) {
            rate += Math.copySign(STRIDE, to - rate);
            rates.add(rate);
        }
        return rates;
    }
}
