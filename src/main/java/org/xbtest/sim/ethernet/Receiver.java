package org.xbtest.sim.ethernet;

import org.xbtest.device.Clock;
import org.xbtest.device.MacAddress;
import org.xbtest.ip.map.GtMacSlice;
import org.xbtest.ip.map.MacCounter;

/** The receiving half of a lane: it spoils what its defects say, then counts what arrives. */
final class Receiver {
    private static final MacAddress STRANGER = new MacAddress(0x02FF_FF00_0001L);

    // What a receiver collects as it loses or gains its lock. Only that they are not zero is known of real ones.
    private static final int RETRAIN_FRAMING_ERRORS = 6;
    private static final int RETRAIN_BAD_CODES = 24;
    private static final int RETRAIN_UNCORRECTED = 2;

    private final Defects defects;
    private final Statistics statistics;
    private final AddressFilter filter;
    private final Script shortestFrames =
            new Script(new int[] {GtMacSlice.FIRST_SIZE_CODE}, Rate.GBE_25, Defects.FULL_SPEED);
    private final Quota drops = new Quota();
    private final Quota corruptions = new Quota();
    private final Quota bitErrors = new Quota();
    private final Quota errorBursts = new Quota();

    Receiver(Defects defects, Statistics statistics, AddressFilter filter) {
        this.defects = defects;
        this.statistics = statistics;
        this.filter = filter;
        renewDefects();
    }

    void renewDefects() {
        drops.left = defects.droppedFrames();
        corruptions.left = defects.corruptedFrames();
        bitErrors.left = defects.bitErrors();
        errorBursts.left = defects.errorBursts();
    }

    void retrain(Fec fec) {
        statistics.add(MacCounter.RX_FRAMING_ERR, RETRAIN_FRAMING_ERRORS);
        statistics.add(MacCounter.RX_BAD_CODE, RETRAIN_BAD_CODES);
        statistics.add(fec.uncorrectedCounter(), RETRAIN_UNCORRECTED);
    }

    void receive(Burst burst, LaneSettings settings) {
        Burst rest = burst.after(drops.take(burst));

        Burst corrupted = corruptions.take(rest);
        countCorrupted(corrupted, settings);
        rest = rest.after(corrupted);

        Burst beyondRepair = errorBursts.take(rest);
        statistics.add(settings.fec().uncorrectedCounter(), beyondRepair.frames());
        countCorrupted(beyondRepair, settings);
        rest = rest.after(beyondRepair);

        Burst flipped = bitErrors.take(rest);
        settings.fec().correctedCounters().forEach(counter -> statistics.add(counter, flipped.frames()));
        if (settings.fec() == Fec.NONE) {
            countCorrupted(flipped, settings);
            rest = rest.after(flipped);
        }
        countIntact(rest, settings);
    }

    /** The broadcasts of another station in this span. */
    void overhear(long from, long to, LaneSettings settings) {
        if (defects.foreignPerSecond() > 0) {
            countIntact(
                    new Burst(
                            shortestFrames,
                            foreignBefore(from),
                            foreignBefore(to),
                            Script.LONGEST_FRAME,
                            MacAddress.BROADCAST,
                            STRANGER),
                    settings);
        }
    }

    private long foreignBefore(long time) {
        long perSecond = defects.foreignPerSecond();
        return time / Clock.SECOND * perSecond + time % Clock.SECOND * perSecond / Clock.SECOND;
    }

    private void countIntact(Burst burst, LaneSettings settings) {
        if (burst.frames() == 0) {
            return;
        }
        Burst fitting = burst.upTo(settings.maxFrame());
        Burst runts = fitting.upTo(settings.minFrame() - 1);
        long frames = fitting.frames() - runts.frames();
        long bytes = fitting.bytes() - runts.bytes();
        statistics.arrived(burst);
        statistics.good(burst, frames, bytes);
        statistics.add(MacCounter.RX_UNDERSIZE, runts.frames());
        statistics.tooLong(burst.frames() - fitting.frames(), MacCounter.RX_OVERSIZE);
        filter.count(burst, frames, bytes, settings);
    }

    private void countCorrupted(Burst burst, LaneSettings settings) {
        if (burst.frames() == 0) {
            return;
        }
        long fitting = burst.upTo(settings.maxFrame()).frames();
        statistics.arrived(burst);
        statistics.add(MacCounter.RX_BAD_FCS, burst.frames());
        statistics.add(MacCounter.RX_PACKET_BAD_FCS, fitting);
        statistics.tooLong(burst.frames() - fitting, MacCounter.RX_JABBER);
        filter.count(burst, 0, 0, settings);
    }

    /** The frames that a defect has yet to hit. It takes the first that come, so that the shortest run shows it. */
    private static final class Quota {
        private long left;

        Burst take(Burst burst) {
            Burst hit = burst.first(left);
            left -= hit.frames();
            return hit;
        }
    }
}
