package org.xbtest.sim.memory;

/** Bytes of a channel, from {@code begin} up to but not including {@code end}. */
record Extent(long begin, long end) {}
