package org.xbtest.sim;

/**
 * One fault in one place.
 *
 * @param place {@code gt1.lane2}, {@code gt1}, the name of an IP or sensor, or {@link #CARD}, as the fault's target demands
 */
record FaultSite(Fault fault, String place) {
    static final String CARD = "the card";

    static String gt(int gt) {
        return "gt" + gt;
    }

    static String lane(int gt, int lane) {
        return gt(gt) + ".lane" + lane;
    }
}
