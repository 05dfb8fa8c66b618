package org.xbtest.sim;

/**
 * One fault in one place.
 *
 * @param place {@code gt1.lane2}, {@code gt1} or the name of an IP, as the fault's target demands
 */
record FaultSite(Fault fault, String place) {
    static String gt(int gt) {
        return "gt" + gt;
    }

    static String lane(int gt, int lane) {
        return gt(gt) + ".lane" + lane;
    }
}
