package org.xbtest.testcase.gtmac;

/** One entry of the sequence. */
record Step(Mode mode, long seconds) {}
