package org.xbtest.testcase.power;

/** The power that the card drew at a toggle rate. */
record Level(double rate, double watts) {}
