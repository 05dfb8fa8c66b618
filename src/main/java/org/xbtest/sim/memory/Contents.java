package org.xbtest.sim.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What kind of data each stretch of a channel holds. The bytes themselves are not kept. */
final class Contents {
    /** @param interleave for PRBS from rotating IDs, the bytes after which the next ID's sequence goes on; else 0 */
    record Data(Kind kind, int interleave) {
        static final Data BLANK = new Data(Kind.BLANK, 0);
        static final Data PATTERNS = new Data(Kind.PATTERNS, 0);

        static Data prbs(Shape shape) {
            return new Data(Kind.PRBS, shape.rotatesIds() ? shape.burstBytes() : 0);
        }
    }

    enum Kind {
        BLANK,
        PATTERNS,
        PRBS
    }

    private final long size;

    /** Each entry holds from its offset up to the next. Neighbours always differ. */
    private final TreeMap<Long, Data> stretches = new TreeMap<>(Map.of(Long.MIN_VALUE, Data.BLANK));

    Contents(long size) {
        this.size = size;
    }

    /** What falls outside the channel is lost. */
    void store(Extent extent, Data data) {
        long begin = Math.max(0, extent.begin());
        long end = Math.min(size, extent.end());
        if (begin >= end) {
            return;
        }
        Data after = at(end);
        stretches.subMap(begin, true, end, true).clear();
        if (!at(begin).equals(data)) {
            stretches.put(begin, data);
        }
        if (!after.equals(data)) {
            stretches.put(end, after);
        }
    }

    List<Data> within(Extent extent) {
        List<Data> found = new ArrayList<>();
        found.add(at(extent.begin()));
        if (extent.begin() < extent.end()) {
            found.addAll(
                    stretches.subMap(extent.begin(), false, extent.end(), false).values());
        }
        return found;
    }

    private Data at(long offset) {
        return Objects.requireNonNull(stretches.floorEntry(offset)).getValue();
    }
}
