package org.xbtest.sim.ethernet;

import java.util.Arrays;
import org.xbtest.device.MacAddress;
import org.xbtest.ip.map.GtMacRegisters;
import org.xbtest.ip.map.MacCounter;

/** The traffic counters behind a lane's receiver. They wrap at 48 bits. */
final class AddressFilter {
    private static final int BASE_STEP = GtMacRegisters.MATCHED_BYTES - GtMacRegisters.MATCHED_FRAMES;

    private final long[] live = new long[index(GtMacRegisters.TX_CLOCK_HZ)];
    private final long[] latched = new long[live.length];

    /** Of the frames of the burst, the core found those given to be good. */
    void count(Burst burst, long goodFrames, long goodBytes, LaneSettings own) {
        long frames = burst.frames();
        add(GtMacRegisters.ALL_FRAMES, frames);
        long destination = burst.destination().value() ^ own.source().value();
        long source = burst.source().value() ^ own.destination().value();
        if (destination != 0) {
            add(GtMacRegisters.OTHER_DESTINATION_FRAMES, frames);
            live[index(GtMacRegisters.LAST_OTHER_DESTINATION)] = firstOctetLowest(destination);
        }
        if (source != 0) {
            add(GtMacRegisters.OTHER_SOURCE_FRAMES, frames);
            live[index(GtMacRegisters.LAST_OTHER_SOURCE)] = firstOctetLowest(source);
        }
        if (destination == 0 && source == 0) {
            add(GtMacRegisters.MATCHED_FRAMES, goodFrames);
            add(GtMacRegisters.MATCHED_BYTES, goodBytes);
        }
    }

    void latch() {
        System.arraycopy(live, 0, latched, 0, live.length);
        Arrays.fill(live, 0);
    }

    void reset() {
        Arrays.fill(live, 0);
        Arrays.fill(latched, 0);
    }

    long read(int base) {
        return latched[index(base)];
    }

    private void add(int base, long amount) {
        live[index(base)] = (live[index(base)] + amount) & MacCounter.MAX_VALUE;
    }

    private static int index(int base) {
        return (base - GtMacRegisters.MATCHED_FRAMES) / BASE_STEP;
    }

    private static long firstOctetLowest(long address) {
        return Long.reverseBytes(address) >>> (Long.SIZE - Byte.SIZE * MacAddress.OCTETS);
    }
}
