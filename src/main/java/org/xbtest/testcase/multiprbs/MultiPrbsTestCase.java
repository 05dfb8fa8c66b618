package org.xbtest.testcase.multiprbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.xbtest.design.CardDefinition.Transceiver;
import org.xbtest.design.IpKind;
import org.xbtest.ip.prbs.Quad;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;
import org.xbtest.result.Decimals;
import org.xbtest.result.Origin;
import org.xbtest.result.Track;
import org.xbtest.run.Echo;
import org.xbtest.run.Job;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;
import org.xbtest.run.TestCase;
import org.xbtest.testcase.gt.GtMembers;
import org.xbtest.testcase.gt.GtMessages;
import org.xbtest.testcase.gt.PrbsLaneMessages;
import org.xbtest.testcase.gt.Transceivers;
import org.xbtest.testcase.multiprbs.QuadPlan.Lane;
import org.xbtest.testcase.multiprbs.QuadPlan.Mode;

/** {@code testcases.gtm_prbs} and its two siblings: one job per GT that has an entry of its own, or else a default one. */
public final class MultiPrbsTestCase implements TestCase {
    private static final double DEFAULT_BER = 1e-9;

    /** A checker that cannot lock at all reports a BER from about here up. */
    private static final double BER_OF_NOISE = 0.1;

    private static final int GTF_MAX_MAIN_CURSOR = 63;
    private static final List<String> LOOPBACKS = List.of("disable", "near end pcs", "near end pma");

    private final Family family;

    public MultiPrbsTestCase(Family family) {
        this.family = family;
    }

    @Override
    public String name() {
        return family.name().toLowerCase(Locale.ROOT) + "_prbs";
    }

    @Override
    public IpKind needs() {
        return family.kind();
    }

    @Override
    public List<Job> plan(Node member, Planning planning) {
        List<Job> jobs = new ArrayList<>();
        GtMembers.byGtOrDefault(member, needs(), planning)
                .forEach((gt, entry) -> jobs.add(new QuadJob(plan(gt, entry, planning))));
        return jobs;
    }

    private QuadPlan plan(int gt, Node entry, Planning planning) {
        Origin origin = Origin.of(family + "_PRBS[" + gt + "]");
        Settings global = planning.settings(origin, GtMembers.global(entry));
        Transceivers transceivers = new Transceivers(gt, global, family.maxEmphasis(), planning);
        List<Lane> lanes = new ArrayList<>();
        for (int lane = 0; lane < GtMembers.LANES; lane++) {
            Settings settings = global.overriddenBy(GtMembers.lane(entry, lane), "lane " + lane);
            boolean enabled = global.flag("lane_" + lane + "_enable", true) && !settings.flag("disable_lane", false);
            double limit = berLimit(settings);
            if (enabled && limit >= BER_OF_NOISE) {
                planning.note(origin, PrbsMessages.LIMIT_TOO_LAX.with(lane, Decimals.scientific(limit, 1)));
            }
            lanes.add(new Lane(lane, enabled, laneWord(transceivers.of(settings), settings, planning), limit));
        }
        if (lanes.stream().noneMatch(Lane::enabled)) {
            planning.refuse(entry, PrbsLaneMessages.ALL_LANES_DISABLED.message());
        }
        List<Node> sequence = global.node("test_sequence").elements();
        List<Mode> modes = sequence.stream()
                .map(step -> Mode.valueOf(step.get("mode").asText().toUpperCase(Locale.ROOT)))
                .toList();
        if (!modes.contains(Mode.CHECK_STATUS)) {
            planning.note(origin, GtMessages.NO_CHECK.message());
        }
        String name = name() + " " + gt;
        List<Track.Entry> entries =
                sequence.stream().map(step -> Echo.entry(step, List.of("mode"))).toList();
        return new QuadPlan(
                family,
                planning.design().ipOfGt(needs(), gt).orElseThrow(),
                gt,
                new Track(name, origin, GtMembers.sections(name, entry), entries, GtMembers.LANE_PARTS),
                List.copyOf(lanes),
                global.flag("disable_ref_prbs", false),
                modes);
    }

    private int laneWord(Transceiver transceiver, Settings lane, Planning planning) {
        if (family == Family.GTF && transceiver.mainCursor() > GTF_MAX_MAIN_CURSOR) {
            planning.refuse(
                    lane.node("gt_tx_main_cursor"),
                    JsonMessages.TOO_HIGH.with(transceiver.mainCursor(), "gt_tx_main_cursor", 0, GTF_MAX_MAIN_CURSOR));
        }
        return Quad.laneWord(transceiver, LOOPBACKS.indexOf(lane.text("gt_loopback", LOOPBACKS.get(0))));
    }

    /** The nearest level that sets a limit decides; where it uses both names, the stricter one. */
    private static double berLimit(Settings lane) {
        for (Node level : lane.layers()) {
            Node guide = level.get("prbs_error_threshold");
            Node ber = level.get("ber_threshold");
            if (guide.exists() || ber.exists()) {
                return lane.real(
                        guide.real(Double.MAX_VALUE) < ber.real(Double.MAX_VALUE)
                                ? "prbs_error_threshold"
                                : "ber_threshold",
                        DEFAULT_BER);
            }
        }
        return lane.real("ber_threshold", DEFAULT_BER);
    }
}
