package org.xbtest.ip.mac;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.xbtest.device.MacAddress;
import org.xbtest.ip.Mailbox;
import org.xbtest.ip.map.GtMacRegisters;
import org.xbtest.ip.map.GtMacSlice;
import org.xbtest.ip.map.MacCounter;

/** Drives one GT MAC IP. Every command first stops the generators, and lets the frames in flight finish. */
public final class GtMac {
    private final Mailbox mailbox;

    public GtMac(Mailbox mailbox) {
        this.mailbox = mailbox;
    }

    /** @param rates empty if the IP gives a rate code that we do not know */
    public record Features(Set<LaneRate> rates, boolean reedSolomon) {}

    public Features features() {
        int word = mailbox.read(GtMacRegisters.FEATURES);
        Set<LaneRate> rates = switch (GtMacRegisters.RATES.get(word)) {
            case GtMacRegisters.RATES_BOTH -> EnumSet.allOf(LaneRate.class);
            case GtMacRegisters.RATES_10G_ONLY -> EnumSet.of(LaneRate.GBE_10);
            case GtMacRegisters.RATES_25G_ONLY -> EnumSet.of(LaneRate.GBE_25);
            default -> EnumSet.noneOf(LaneRate.class);
        };
        return new Features(rates, GtMacRegisters.HAS_RS_FEC.isSet(word));
    }

    /** Loads a {@link SliceImage}. The link drops and comes back. */
    public void configure(int[] image) {
        mailbox.writeSlice(image);
        command(GtMacRegisters.DO_CONFIG.mask());
        // A new rate or FEC is only known to take effect through a reset of both directions.
        reset(true, true);
    }

    public void reset(boolean tx, boolean rx) {
        command(GtMacRegisters.DO_TX_RESET.of(tx) | GtMacRegisters.DO_RX_RESET.of(rx));
    }

    /** Returns at once; the traffic goes on until the next command. */
    public void run() {
        command(GtMacRegisters.DO_RUN.mask());
    }

    public void stop() {
        command(0);
    }

    /** Forgets the sticky status and all that the counters hold. */
    public void clear() {
        mailbox.write(GtMacRegisters.STICKY_STATUS, 0);
        command(GtMacRegisters.DO_STATUS.mask());
    }

    /** Reads and clears the counters of all lanes. */
    public List<LaneCounters> latch() {
        int[] slice = mailbox.command(
                GtMacRegisters.IS_COMMAND.mask() | GtMacRegisters.DO_STATUS.mask(), GtMacSlice.STATUS_END);
        List<LaneCounters> lanes = new ArrayList<>();
        for (int lane = 0; lane < GtMacRegisters.LANES; lane++) {
            Map<MacCounter, Long> core = new EnumMap<>(MacCounter.class);
            for (MacCounter counter : MacCounter.values()) {
                int low = GtMacSlice.counter(lane, counter);
                core.put(counter, join(slice[low + 1], slice[low]));
            }
            lanes.add(new LaneCounters(
                    core,
                    counter(GtMacRegisters.MATCHED_FRAMES, lane),
                    counter(GtMacRegisters.MATCHED_BYTES, lane),
                    strangers(GtMacRegisters.OTHER_DESTINATION_FRAMES, GtMacRegisters.LAST_OTHER_DESTINATION, lane),
                    strangers(GtMacRegisters.OTHER_SOURCE_FRAMES, GtMacRegisters.LAST_OTHER_SOURCE, lane)));
        }
        return lanes;
    }

    public LinkStatus liveStatus() {
        return new LinkStatus(mailbox.read(GtMacRegisters.LIVE_STATUS));
    }

    /** Everything that has been true since the last {@link #clear}. */
    public LinkStatus stickyStatus() {
        return new LinkStatus(mailbox.read(GtMacRegisters.STICKY_STATUS));
    }

    private LaneCounters.Strangers strangers(int countBase, int addressBase, int lane) {
        long frames = counter(countBase, lane);
        // The register has the first octet in its lowest byte.
        long difference = frames == 0 ? 0 : Long.reverseBytes(counter(addressBase, lane)) >>> Short.SIZE;
        return new LaneCounters.Strangers(frames, new MacAddress(difference));
    }

    private long counter(int base, int lane) {
        return join(mailbox.read(base + GtMacRegisters.HIGH_WORD + lane), mailbox.read(base + lane));
    }

    private void command(int actions) {
        mailbox.command(GtMacRegisters.IS_COMMAND.mask() | actions);
    }

    private static long join(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }
}
