package org.xbtest.sim.ethernet;

import static org.xbtest.ip.map.MacCounter.RX_BROADCAST;
import static org.xbtest.ip.map.MacCounter.RX_MULTICAST;
import static org.xbtest.ip.map.MacCounter.RX_PACKET_64_BYTES;
import static org.xbtest.ip.map.MacCounter.RX_TOOLONG;
import static org.xbtest.ip.map.MacCounter.RX_TOTAL_BYTES;
import static org.xbtest.ip.map.MacCounter.RX_TOTAL_GOOD_BYTES;
import static org.xbtest.ip.map.MacCounter.RX_TOTAL_GOOD_PACKETS;
import static org.xbtest.ip.map.MacCounter.RX_TOTAL_PACKETS;
import static org.xbtest.ip.map.MacCounter.RX_TRUNCATED;
import static org.xbtest.ip.map.MacCounter.RX_UNICAST;
import static org.xbtest.ip.map.MacCounter.TX_TOTAL_BYTES;
import static org.xbtest.ip.map.MacCounter.TX_TOTAL_PACKETS;

import org.xbtest.device.MacAddress;
import org.xbtest.ip.map.MacCounter;

/** The counters of one Ethernet core. They stop at their 48-bit limit. */
final class Statistics {
    private static final int COUNTERS = MacCounter.values().length;

    /** The longest frame of each size bin, from RX_PACKET_64_BYTES to RX_PACKET_LARGE. */
    private static final int[] BIN_LIMITS = {
        64, 127, 255, 511, 1023, 1518, 1522, 1548, 2047, 4095, 8191, 9215, Script.LONGEST_FRAME
    };

    private long[] counts = new long[COUNTERS];

    void add(MacCounter counter, long amount) {
        add(counter.ordinal(), amount);
    }

    private void add(int index, long amount) {
        counts[index] = Math.min(MacCounter.MAX_VALUE, counts[index] + amount);
    }

    /** Returns the counts, by ordinal, and starts again from zero. */
    long[] latch() {
        long[] latched = counts;
        counts = new long[COUNTERS];
        return latched;
    }

    void sent(Burst burst) {
        add(TX_TOTAL_PACKETS, burst.frames());
        add(TX_TOTAL_BYTES, burst.bytes());
    }

    /** Frames of any kind. */
    void arrived(Burst burst) {
        long frames = burst.frames();
        add(RX_TOTAL_PACKETS, frames);
        add(RX_TOTAL_BYTES, burst.bytes());
        long binned = 0;
        for (int bin = 0; binned < frames; bin++) {
            long upToLimit = burst.upTo(BIN_LIMITS[bin]).frames();
            add(RX_PACKET_64_BYTES.ordinal() + bin, upToLimit - binned);
            binned = upToLimit;
        }
    }

    void good(Burst burst, long frames, long bytes) {
        add(RX_TOTAL_GOOD_PACKETS, frames);
        add(RX_TOTAL_GOOD_BYTES, bytes);
        MacCounter kind = burst.isForGroup() ? RX_MULTICAST : RX_UNICAST;
        add(burst.destination().equals(MacAddress.BROADCAST) ? RX_BROADCAST : kind, frames);
    }

    void tooLong(long frames, MacCounter byFcs) {
        add(byFcs, frames);
        add(RX_TOOLONG, frames);
        add(RX_TRUNCATED, frames);
    }
}
