package org.xbtest.ip.prbs;

import java.util.List;

/** What the four checkers of a quad counted in one hardware second. */
public record QuadCounts(List<Lane> lanes) {
    public record Lane(long words, long erroredBits) {}
}
