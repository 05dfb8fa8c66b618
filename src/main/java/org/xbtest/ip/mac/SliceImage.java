package org.xbtest.ip.mac;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.xbtest.design.CardDefinition.Transceiver;
import org.xbtest.device.MacAddress;
import org.xbtest.ip.map.GtMacSlice;

/**
 * Lays the settings and scripts of four lanes out as a {@link GtMacSlice}.
 *
 * <p>The slice has room for one sweep table, so it is paced for the fastest lane that sweeps. The script of a slower one
 * runs on past the end of the table into entries that send nothing, which gives it its own average utilisation.
 */
public final class SliceImage {
    private static final int SWEEP_ENTRIES = Traffic.LARGEST_STANDARD - Traffic.SMALLEST + 1;
    private static final int[] MTUS = {Traffic.LARGEST_STANDARD, 9600, 10_000};

    private final int[] words = new int[GtMacSlice.WORDS];
    private final LinkMode mode;
    private final Map<Integer, Integer> sweepEntriesByUtilisation = new HashMap<>();
    private int sweepEnd = GtMacSlice.SWEEP_SCRIPT;

    private SliceImage(LinkMode mode) {
        this.mode = mode;
    }

    /** @param spareUtilisation paces the sweep table when no lane uses it */
    public static int[] of(List<LaneSetup> lanes, LinkMode mode, int spareUtilisation) {
        SliceImage image = new SliceImage(mode);
        List<Integer> paces = lanes.stream()
                .filter(lane -> lane.sends() && lane.traffic().sweeps())
                .map(lane -> lane.traffic().utilisation())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        image.putSweep(paces.isEmpty() ? List.of(spareUtilisation) : paces);
        for (int lane = 0; lane < lanes.size(); lane++) {
            image.putLane(lane, lanes.get(lane));
        }
        return image.words;
    }

    private void putSweep(List<Integer> paces) {
        int faster = paces.get(0);
        for (int size = Traffic.SMALLEST; size <= Traffic.LARGEST_STANDARD; size++) {
            words[sweepEnd++] = ScriptWords.frame(size, faster, mode.rate());
        }
        sweepEntriesByUtilisation.put(faster, SWEEP_ENTRIES);
        for (int slower : paces.subList(1, paces.size())) {
            long extra = ScriptWords.sweepCycles(slower, mode.rate()) - ScriptWords.sweepCycles(faster, mode.rate());
            for (int word : ScriptWords.pause(extra)) {
                words[sweepEnd++] = word;
            }
            sweepEntriesByUtilisation.put(slower, sweepEnd - GtMacSlice.SWEEP_SCRIPT);
            faster = slower;
        }
    }

    private void putLane(int lane, LaneSetup setup) {
        int base = GtMacSlice.configuration(lane);
        Transceiver gt = setup.transceiver();
        words[base + GtMacSlice.SCRIPT] = putScript(lane, setup);
        putAddresses(base + GtMacSlice.ADDRESSES, setup);
        words[base + GtMacSlice.FRAME] = GtMacSlice.ETHER_TYPE.of(GtMacSlice.LOCAL_ETHER_TYPE)
                | GtMacSlice.PAYLOAD.of(setup.traffic().payload().ordinal());
        words[base + GtMacSlice.TRANSMITTER] = GtMacSlice.SWING.of(gt.swing())
                | GtMacSlice.PRE_EMPHASIS.of(gt.preEmphasis())
                | GtMacSlice.MAIN_CURSOR.of(gt.mainCursor())
                | GtMacSlice.POST_EMPHASIS.of(gt.postEmphasis())
                | GtMacSlice.TX_INVERTED.of(gt.txInverted());
        words[base + GtMacSlice.RECEIVER] = GtMacSlice.LPM.of(gt.lpm());
        words[base + GtMacSlice.CORE_TX] = GtMacSlice.CORE_TX_ON;
        words[base + GtMacSlice.CORE_RX] = GtMacSlice.CORE_RX_ON;
        int mtu = Arrays.stream(MTUS)
                .filter(limit -> limit >= setup.largestIncoming())
                .findFirst()
                .orElseThrow();
        words[base + GtMacSlice.CORE_MTU] = GtMacSlice.MIN_FRAME.of(Traffic.SMALLEST) | GtMacSlice.MAX_FRAME.of(mtu);
        words[base + GtMacSlice.CORE_VL_LENGTH] = GtMacSlice.CORE_VL_LENGTH_25G;
        words[base + GtMacSlice.CORE_RS_FEC] = mode.fec() == LinkMode.Fec.REED_SOLOMON ? GtMacSlice.RS_FEC_ON : 0;
        words[base + GtMacSlice.CORE_CLAUSE_74_FEC] =
                mode.fec() == LinkMode.Fec.CLAUSE_74 ? GtMacSlice.CLAUSE_74_FEC_ON : 0;
        words[base + GtMacSlice.CORE_SPEED] = GtMacSlice.SPEED_10G.of(mode.rate() == LaneRate.GBE_10);
    }

    /** Returns the configuration word that points at the lane's script. */
    private int putScript(int lane, LaneSetup setup) {
        Traffic traffic = setup.traffic();
        int start = GtMacSlice.SWEEP_SCRIPT;
        Integer entries = sweepEntriesByUtilisation.get(traffic.utilisation());
        if (!traffic.sweeps() || entries == null) {
            // Pauses take at most 17 words, so they reach only into the script area of lane 0, and leave its end free.
            start = Math.max(GtMacSlice.laneScript(lane), sweepEnd);
            entries = 1;
            words[start] = traffic.sweeps()
                    ? ScriptWords.SILENCE
                    : ScriptWords.frame(traffic.largestFrame(), traffic.utilisation(), mode.rate());
        }
        return GtMacSlice.SCRIPT_START.of(start) | GtMacSlice.SCRIPT_ENTRIES.of(setup.enabled() ? entries : 0);
    }

    private void putAddresses(int first, LaneSetup setup) {
        for (int i = 0; i < 2 * MacAddress.OCTETS; i++) {
            MacAddress address = i < MacAddress.OCTETS ? setup.destination() : setup.source();
            words[first + i / Integer.BYTES] |=
                    address.octet(i % MacAddress.OCTETS) << (Byte.SIZE * (i % Integer.BYTES));
        }
    }
}
