package org.xbtest.sim;

import org.xbtest.design.Ip;

/**
 * One fault in one place.
 *
 * @param place {@code gt1.lane2}, {@code gt1}, a memory channel, the name of an IP, status RAM or sensor, or
 *     {@link #CARD}, as the fault's target demands
 */
record FaultSite(Fault fault, String place) {
    static final String CARD = "the card";

    static String channel(Ip ip, Ip.Channel channel) {
        return "channel " + channel.index() + " of " + ip.name();
    }

    static String gt(int gt) {
        return "gt" + gt;
    }

    static String lane(int gt, int lane) {
        return gt(gt) + ".lane" + lane;
    }
}
