package org.xbtest.testcase.gtmac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.xbtest.device.Clock;
import org.xbtest.ip.mac.GtMac;
import org.xbtest.ip.mac.LaneCounters;
import org.xbtest.ip.mac.LaneRate;
import org.xbtest.ip.mac.LinkMode;
import org.xbtest.ip.mac.LinkStatus;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id0;
import org.xbtest.result.Verdict;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.testcase.gt.GtMembers;
import org.xbtest.testcase.gt.GtMessages;

/** One GT MAC IP while its sequence runs: what it has been told, and what its lanes have come to in this entry. */
final class RunningPort {
    private final PortPlan plan;
    private final Rig rig;
    private final GtMac mac;
    private final Progress progress;
    private final List<LaneTables> tables = new ArrayList<>();
    private final Set<LaneId> failedLanes = new HashSet<>();
    private Optional<LaneRate> rate = Optional.empty();
    private List<LaneCounters> counters = List.of();
    private final double[] expectedFrames = new double[GtMembers.LANES];
    private double runSeconds;
    private long runningSince;
    private int entry;

    RunningPort(PortPlan plan, Rig rig) {
        this.plan = plan;
        this.rig = rig;
        this.mac = new GtMac(rig.mailbox(plan.ip()));
        this.progress = rig.progress(plan.track());
        plan.lanes().forEach(lane -> tables.add(new LaneTables(lane.id(), progress)));
    }

    GtMac mac() {
        return mac;
    }

    Progress progress() {
        return progress;
    }

    /** Logs each mode that this IP was not built for. */
    boolean supports(Set<Mode> modes) {
        GtMac.Features features = mac.features();
        for (Mode mode : modes) {
            mode.link().ifPresent(link -> {
                if (features.rates().isEmpty()) {
                    progress.log(MacMessages.UNKNOWN_RATE_CODE.message());
                } else if (!features.rates().contains(link.rate())) {
                    progress.log(MacMessages.RATE_NOT_BUILT.with(
                            mode, link.rate().other().gigabits() + "GbE"));
                } else if (link.fec() == LinkMode.Fec.REED_SOLOMON && !features.reedSolomon()) {
                    progress.log(MacMessages.RS_FEC_NOT_BUILT.message());
                }
            });
        }
        return !progress.failed();
    }

    void beginEntry() {
        entry = progress.beginEntry();
        failedLanes.clear();
        counters = List.of();
    }

    void configure(LinkMode link) {
        progress.log(MacMessages.CONFIGURING.message());
        mac.configure(plan.image(link));
        rate = Optional.of(link.rate());
        LinkStatus events = mac.stickyStatus();
        logWhere(events::linkDown, MacMessages.LINK_DROPPED_AS_EXPECTED);
        logWhere(events::txReset, MacMessages.TX_WAS_RESET_AS_EXPECTED);
        logWhere(events::rxReset, MacMessages.RX_WAS_RESET_AS_EXPECTED);
        checkRate(mac.liveStatus());
    }

    void clear() {
        mac.clear();
        forgetRuns();
        checkRate(mac.liveStatus());
    }

    void startTraffic() {
        mac.run();
        runningSince = rig.clock().now();
    }

    /** The expectation follows the time that really passed, so that a host that was held up does not blame the card. */
    void stopTraffic() {
        double seconds = (double) (rig.clock().now() - runningSince) / Clock.SECOND;
        mac.stop();
        runSeconds += seconds;
        for (LanePlan lane : plan.lanes()) {
            expectedFrames[lane.id().lane()] +=
                    seconds * rate.map(lane.setup().traffic()::framesPerSecond).orElse(0.0);
        }
    }

    void latch() {
        counters = mac.latch();
    }

    LaneCounters counters(int lane) {
        return counters.get(lane);
    }

    /** @param far the port that this one's lanes talk to, latched too; itself if it stands alone */
    void judge(RunningPort far) {
        LinkStatus sticky = mac.stickyStatus();
        LinkStatus live = mac.liveStatus();
        checkRate(live);
        for (LanePlan lane : plan.enabledLanes()) {
            int index = lane.id().lane();
            List<Message> findings = rate.isEmpty()
                    ? List.of(MacMessages.CHECK_BEFORE_CONFIGURATION.message())
                    : LaneCheck.judge(
                            lane,
                            counters(index),
                            far.counters(lane.peer().lane()),
                            new LinkStatus(sticky.word() | live.word()),
                            expectedFrames[index]);
            String header = lane.id().header();
            progress.log(header, GtMessages.CHECKING.message());
            LaneCheck.lossBound(lane, counters(index), far.counters(lane.peer().lane()), runSeconds)
                    .forEach(bound -> progress.log(header, bound));
            for (Message finding : findings) {
                progress.log(header, finding);
                if (finding.severity().failsRun()) {
                    failedLanes.add(lane.id());
                }
            }
            progress.log(
                    header,
                    (failedLanes.contains(lane.id()) ? MacMessages.LANE_FAILED : MacMessages.LANE_PASSED).message());
        }
        forgetRuns();
    }

    void endEntry(Mode mode) {
        List<Verdict> verdicts = new ArrayList<>();
        for (LanePlan lane : plan.lanes()) {
            boolean passed = !failedLanes.contains(lane.id());
            verdicts.add(lane.enabled() ? Verdict.of(passed) : Verdict.DISABLED);
            if (lane.enabled()) {
                int index = lane.id().lane();
                Optional<LaneCounters> read = counters.isEmpty() ? Optional.empty() : Optional.of(counters(index));
                tables.get(index).add(entry, mode, rig.seconds(), passed, read);
            }
        }
        GtMembers.endEntry(progress, verdicts);
    }

    /** Before the first configuration the lanes are at whatever rate the last run left them. */
    private void checkRate(LinkStatus status) {
        rate.filter(wanted -> !status.allAt(wanted)).ifPresent(wanted -> {
            progress.log(MacMessages.WRONG_RATE.with(wanted.other(), wanted, status.rateBits()));
            plan.lanes().forEach(lane -> failedLanes.add(lane.id()));
        });
    }

    private void forgetRuns() {
        Arrays.fill(expectedFrames, 0);
        runSeconds = 0;
    }

    private void logWhere(IntPredicate happened, Id0 id) {
        for (LanePlan lane : plan.enabledLanes()) {
            if (happened.test(lane.id().lane())) {
                progress.log(lane.id().header(), id.message());
            }
        }
    }
}
