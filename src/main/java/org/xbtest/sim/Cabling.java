package org.xbtest.sim;

/** What is plugged into the ports of a virtual card. */
public enum Cabling {
    /** A plug on every port returns each lane to itself. */
    LOOPBACK,
    /** Every lane is a port of one learning switch. */
    SWITCH,
    /** The GT MAC IPs are cabled in pairs, in order of GT index, lane to lane. An odd one out has no cable. */
    DIRECT
}
