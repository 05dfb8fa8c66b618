package org.xbtest.sim.memory;

import java.util.OptionalLong;
import org.xbtest.ip.map.MemoryRegisters;
import org.xbtest.sim.memory.Contents.Data;

/** Follows what a channel writes, and raises the error bits that reading it back would raise. */
final class Checker {
    private final Contents contents;
    private final Defects defects;
    private boolean repeatedState;
    private long mismatches;

    Checker(long size, Defects defects) {
        contents = new Contents(size);
        this.defects = defects;
    }

    /** @param patterns whether the writes carry the patterns instead of PRBS */
    void follow(Traffic traffic, boolean patterns, long from, long to) {
        Sweep writes = traffic.writes();
        if (writes != null && !defects.losesWrites()) {
            Data data = patterns ? Data.PATTERNS : Data.prbs(writes.shape());
            writes.covered(from, to).forEach(extent -> contents.store(extent, data));
        }
        if (traffic.reads() != null) {
            check(traffic.reads(), from, to);
        }
    }

    private void check(Sweep reads, long from, long to) {
        Data expected = Data.prbs(reads.shape());
        for (Extent extent : reads.covered(from, to)) {
            boolean garbled = defects.stuckBit() || foldsOntoItself(reads.shape());
            for (Data data : contents.within(extent)) {
                // Zeros predict zeros, so only the repeated state gives blank memory away.
                repeatedState |= data.equals(Data.BLANK);
                garbled |= !data.equals(Data.BLANK) && !data.equals(expected);
            }
            mismatch(garbled ? MemoryRegisters.MOST_MISMATCHES : 0);
        }
        defects.badCell().ifPresent(offset -> mismatch(reads.visits(offset, from, to)));
    }

    private boolean foldsOntoItself(Shape block) {
        OptionalLong line = defects.aliasedLine();
        return line.isPresent()
                && block.start() >> line.getAsLong() != (block.start() + block.bytes() - 1) >> line.getAsLong();
    }

    private void mismatch(long beats) {
        mismatches = Math.min(MemoryRegisters.MOST_MISMATCHES, mismatches + beats);
    }

    void clear() {
        repeatedState = false;
        mismatches = 0;
    }

    void show(int[] status) {
        status[MemoryRegisters.FLAGS_WORD] |=
                MemoryRegisters.MISMATCH.of(mismatches > 0) | MemoryRegisters.REPEATED_STATE.of(repeatedState);
        status[MemoryRegisters.MISMATCHES_WORD] = MemoryRegisters.MISMATCHES.of(mismatches);
    }
}
