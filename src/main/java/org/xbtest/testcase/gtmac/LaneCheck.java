package org.xbtest.testcase.gtmac;

import java.util.ArrayList;
import java.util.List;
import org.xbtest.ip.mac.LaneCounters;
import org.xbtest.ip.mac.LinkStatus;
import org.xbtest.ip.map.MacCounter;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;
import org.xbtest.testcase.gt.Confidence;

/** The verdict on one lane at a {@code check_status}: a pure function from its counters to findings. */
final class LaneCheck {
    private static final double TOLERANCE = 0.2;
    private static final double LEAST_SHARE = 0.25;
    private static final int NAME_WIDTH = 27;

    private final LanePlan lane;
    private final LaneCounters counters;
    private final List<Message> findings = new ArrayList<>();

    private LaneCheck(LanePlan lane, LaneCounters counters) {
        this.lane = lane;
        this.counters = counters;
    }

    /**
     * @param peer the counters of the lane that sends to it, from the same check
     * @param status what has happened to the link since the last clear
     * @param expectedFrames what its generator should have sent since then
     */
    static List<Message> judge(
            LanePlan lane, LaneCounters counters, LaneCounters peer, LinkStatus status, double expectedFrames) {
        LaneCheck check = new LaneCheck(lane, counters);
        check.errorCounters();
        check.reception();
        check.transmission("packets", counters.get(MacCounter.TX_TOTAL_PACKETS), expectedFrames);
        check.transmission(
                "bytes",
                counters.get(MacCounter.TX_TOTAL_BYTES),
                expectedFrames * lane.setup().traffic().meanFrame());
        if (lane.matchTxRx()) {
            check.match(peer.get(MacCounter.TX_TOTAL_PACKETS), peer.get(MacCounter.TX_TOTAL_BYTES));
        }
        check.strangers();
        check.link(status);
        return check.findings;
    }

    /** What a matched lane's counts prove of its frame loss. */
    static List<Message> lossBound(LanePlan lane, LaneCounters counters, LaneCounters peer, double runSeconds) {
        long sent = peer.get(MacCounter.TX_TOTAL_PACKETS);
        long lost = sent - counters.matchedFrames();
        if (!lane.matchTxRx() || sent <= 0 || lost < 0) {
            return List.of();
        }
        double bound = Confidence.upperBound(lost, (double) sent);
        Message report = MacMessages.LOSS_BOUND.with(Decimals.scientific(bound, 2), lost, sent);
        double threshold = lane.lossThreshold();
        if (lost > 0 || threshold == 0 || bound <= threshold) {
            return List.of(report);
        }
        long seconds = (long) Math.ceil(runSeconds * Confidence.trialsToProve(0, threshold) / sent);
        return List.of(report, MacMessages.TOO_SHORT_TO_PROVE.with(Decimals.scientific(threshold, 1), seconds));
    }

    private void errorCounters() {
        for (MacCounter counter : MacCounter.values()) {
            long count = counters.get(counter);
            long limit = lane.limits().getOrDefault(counter, 0L);
            String name = counter.name()
                    + " ".repeat(Math.max(0, NAME_WIDTH - counter.name().length()));
            if (count < 0 || count > MacCounter.MAX_VALUE) {
                findings.add(MacMessages.IMPOSSIBLE_COUNT.with(Long.toUnsignedString(count), counter));
            } else if (!counter.countsErrors()) {
                findings.add(MacMessages.COUNTER.with(name, count));
            } else if (count == 0) {
                findings.add(MacMessages.NO_ERRORS_COUNTED.with(count, name));
            } else if (count <= limit) {
                findings.add(MacMessages.ERRORS_TOLERATED.with(count, limit, counter));
            } else {
                findings.add(MacMessages.ERRORS_COUNTED.with(count, name));
            }
        }
        if (counters.get(MacCounter.CYCLE_COUNT) == 0) {
            findings.add(MacMessages.NO_CLOCK.message());
        }
    }

    private void reception() {
        long good = counters.get(MacCounter.RX_TOTAL_GOOD_PACKETS);
        if (lane.peerSilent()) {
            findings.add(MacMessages.RECEIVER_NOT_TESTED.message());
        } else if (good == 0) {
            findings.add(MacMessages.NO_GOOD_PACKETS.message());
        } else if (!lane.matchTxRx() && counters.matchedFrames() == 0) {
            findings.add(MacMessages.ONLY_FOREIGN_FRAMES.with(good));
        }
    }

    private void transmission(String unit, long count, double expected) {
        long low = (long) Math.floor(expected * (1 - TOLERANCE));
        long high = (long) Math.ceil(expected * (1 + TOLERANCE));
        if (!lane.setup().sends()) {
            findings.add(
                    count == 0
                            ? MacMessages.TRAFFIC_AS_EXPECTED.with(unit, 0, 0, 0)
                            : MacMessages.SENT_WHILE_SILENT.with(unit, count));
        } else if (count == 0) {
            findings.add(MacMessages.NOTHING_SENT.with(unit));
        } else if (count >= low && count <= high) {
            findings.add(MacMessages.TRAFFIC_AS_EXPECTED.with(unit, count, low, high));
        } else {
            findings.add(MacMessages.TRAFFIC_OFF_TARGET.with(unit, count, low, high));
            if (count < expected * LEAST_SHARE) {
                findings.add(MacMessages.FAR_TOO_LITTLE_TRAFFIC.with(unit, count, Math.round(expected)));
            }
        }
    }

    private void match(long sentFrames, long sentBytes) {
        long frames = counters.matchedFrames();
        long bytes = counters.matchedBytes();
        // Nothing against nothing is no match, unless the peer was told to be silent.
        if (sentFrames == 0 && frames == 0 && bytes == 0) {
            if (!lane.peerSilent() && counters.get(MacCounter.RX_TOTAL_GOOD_PACKETS) > 0) {
                findings.add(MacMessages.NOTHING_TO_MATCH.with(lane.peer()));
            }
            return;
        }
        findings.add(
                frames == sentFrames
                        ? MacMessages.PACKETS_MATCH.with(sentFrames)
                        : MacMessages.PACKETS_DIFFER.with(frames, sentFrames));
        findings.add(
                bytes == sentBytes
                        ? MacMessages.BYTES_MATCH.with(sentBytes)
                        : MacMessages.BYTES_DIFFER.with(bytes, sentBytes));
        long goodFrames = counters.get(MacCounter.RX_TOTAL_GOOD_PACKETS);
        long goodBytes = counters.get(MacCounter.RX_TOTAL_GOOD_BYTES);
        // A loss that the address-matched count has shown already needs no second line.
        if (goodFrames < sentFrames && frames == sentFrames) {
            findings.add(MacMessages.GOOD_FALLS_SHORT.with("packets", goodFrames, sentFrames));
        }
        if (goodBytes < sentBytes && bytes == sentBytes) {
            findings.add(MacMessages.GOOD_FALLS_SHORT.with("bytes", goodBytes, sentBytes));
        }
        if (goodFrames > sentFrames) {
            findings.add(MacMessages.FOREIGN_FRAMES.with(goodFrames - sentFrames));
        }
    }

    private void strangers() {
        LaneCounters.Strangers destination = counters.otherDestination();
        LaneCounters.Strangers source = counters.otherSource();
        if (destination.frames() != 0 || source.frames() != 0) {
            findings.add(MacMessages.FRAMES_OF_OTHERS.with(
                    source.frames(),
                    source.frames() == 0 ? "none" : source.last(lane.setup().destination()),
                    destination.frames(),
                    destination.frames() == 0
                            ? "none"
                            : destination.last(lane.setup().source())));
        }
    }

    private void link(LinkStatus status) {
        int index = lane.id().lane();
        if (status.linkDown(index)) {
            findings.add(MacMessages.LINK_DROPPED.message());
        }
        if (status.txReset(index)) {
            findings.add(MacMessages.TX_WAS_RESET.message());
        }
        if (status.rxReset(index)) {
            findings.add(MacMessages.RX_WAS_RESET.message());
        }
    }
}
