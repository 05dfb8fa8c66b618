package org.xbtest.sim;

import java.util.OptionalLong;
import org.xbtest.design.MemoryType;
import org.xbtest.design.MemoryType.Bank;
import org.xbtest.design.TransferLimits;
import org.xbtest.device.Clock;
import org.xbtest.device.PcieLink;

/** How long a transfer keeps the link of a virtual card busy. */
final class DmaTime {
    private static final double MIB = 1 << 20;
    private static final int GENERATION_1_LANE_MIB_PER_SECOND = 256;
    private static final double LINK_SHARE = 0.75;
    private static final double PLACE_IN_BAND = 1.0 / 3;
    private static final double PERCENT = 100;

    private DmaTime() {}

    /** Nanoseconds; empty if a byte lies outside every on-board bank. */
    static OptionalLong of(SimSetup setup, boolean toCard, long address, int length) {
        if (address < 0 || address > Long.MAX_VALUE - length) {
            return OptionalLong.empty();
        }
        long end = address + length;
        double seconds = 0;
        for (long at = address; at < end; ) {
            long from = at;
            for (MemoryType type : setup.design().memories()) {
                for (Bank bank : type.banks()) {
                    if (type.onBoard() && at < end && at >= bank.base() && at - bank.base() < bank.size()) {
                        long to = Math.min(end, bank.base() + bank.size());
                        seconds += weightedBytes(setup, at, to)
                                / MIB
                                / rate(type.limits().dma(), toCard, Board.link(setup));
                        at = to;
                    }
                }
            }
            if (at == from) {
                return OptionalLong.empty();
            }
        }
        return OptionalLong.of(Math.round(seconds * Clock.SECOND));
    }

    /** A byte of a slow channel counts for more than one. */
    private static double weightedBytes(SimSetup setup, long from, long to) {
        double bytes = (double) (to - from);
        for (MemoryFault slow : setup.memoryFaults(Fault.LOW_BANDWIDTH)) {
            long shared = Math.min(to, slow.base() + slow.size()) - Math.max(from, slow.base());
            bytes += Math.max(0, shared) * (PERCENT / slow.value() - 1);
        }
        return bytes;
    }

    /** MiB/s. An end of the band that the card definition leaves out follows from the link. */
    private static double rate(TransferLimits limits, boolean toCard, PcieLink link) {
        OptionalLong low = toCard ? limits.writeLow() : limits.readLow();
        OptionalLong high = toCard ? limits.writeHigh() : limits.readHigh();
        long peak = ((long) GENERATION_1_LANE_MIB_PER_SECOND << (link.maxGeneration() - 1)) * link.maxWidth();
        double top = (double) high.orElse(peak);
        double full = low.isPresent() ? low.getAsLong() + (top - low.getAsLong()) * PLACE_IN_BAND : top * LINK_SHARE;
        return Math.max(1, full) * link.width() / link.maxWidth();
    }
}
