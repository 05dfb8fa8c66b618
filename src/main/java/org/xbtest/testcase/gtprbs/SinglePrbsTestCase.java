package org.xbtest.testcase.gtprbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.xbtest.design.IpKind;
import org.xbtest.ip.SingleQuad;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;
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
import org.xbtest.testcase.gtprbs.SinglePrbsPlan.Lane;
import org.xbtest.testcase.gtprbs.SinglePrbsPlan.Mode;

/** {@code testcases.gt_prbs}: one job per GT that has an entry of its own, or else a default one. */
public final class SinglePrbsTestCase implements TestCase {
    private static final double DEFAULT_BER = 1e-9;
    private static final List<String> LOOPBACKS = List.of("disable", "near end pcs", "near end pma");
    /** The word counters have 48 bits. */
    private static final long LONGEST_COUNT_SECONDS = 700_000;

    @Override
    public String name() {
        return "gt_prbs";
    }

    @Override
    public IpKind needs() {
        return IpKind.GT_PRBS;
    }

    @Override
    public List<Job> plan(Node member, Planning planning) {
        List<Job> jobs = new ArrayList<>();
        GtMembers.byGtOrDefault(member, needs(), planning)
                .forEach((gt, entry) -> jobs.add(new SinglePrbsJob(plan(gt, entry, planning))));
        return jobs;
    }

    private SinglePrbsPlan plan(int gt, Node entry, Planning planning) {
        Origin origin = Origin.of("GT_PRBS[" + gt + "]");
        Settings global = planning.settings(origin, GtMembers.global(entry));
        Transceivers transceivers = new Transceivers(gt, global, Transceivers.NARROW_EMPHASIS, planning);
        List<Lane> lanes = new ArrayList<>();
        for (int lane = 0; lane < GtMembers.LANES; lane++) {
            Settings settings = global.overriddenBy(GtMembers.lane(entry, lane), "lane " + lane);
            int loopback = LOOPBACKS.indexOf(settings.text("gt_loopback", LOOPBACKS.get(0)));
            int word = SingleQuad.prbsLaneWord(transceivers.of(settings), loopback);
            lanes.add(new Lane(lane, !settings.flag("disable_lane", false), word, berLimit(settings)));
        }
        if (lanes.stream().noneMatch(Lane::enabled)) {
            planning.refuse(entry, PrbsLaneMessages.ALL_LANES_DISABLED.message());
        }
        List<Node> sequence = global.node("test_sequence").elements();
        List<Mode> modes = modes(sequence, planning);
        if (!modes.contains(Mode.CHECK_STATUS)) {
            planning.note(origin, GtMessages.NO_CHECK.message());
        }
        String name = name() + " " + gt;
        List<Track.Entry> entries =
                sequence.stream().map(step -> Echo.entry(step, List.of("mode"))).toList();
        return new SinglePrbsPlan(
                planning.design().ipOfGt(needs(), gt).orElseThrow(),
                new Track(name, origin, GtMembers.sections(name, entry), entries, GtMembers.LANE_PARTS),
                List.copyOf(lanes),
                global.flag("disable_ref_prbs", false),
                modes);
    }

    /** The nearest level that sets a limit decides; where it sets both kinds, the stricter one. */
    private static double berLimit(Settings lane) {
        for (Node level : lane.layers()) {
            Node percent = level.get("prbs_error_threshold");
            Node ber = level.get("ber_threshold");
            if (percent.exists() || ber.exists()) {
                return Math.min(percent.real(100) / 100 / WordCheck.BITS_PER_WORD, ber.real(1));
            }
        }
        return DEFAULT_BER;
    }

    private static List<Mode> modes(List<Node> sequence, Planning planning) {
        List<Mode> modes = new ArrayList<>();
        long counted = 0;
        for (Node step : sequence) {
            Mode mode = Mode.valueOf(step.get("mode").asText().toUpperCase(Locale.ROOT));
            modes.add(mode);
            counted = mode == Mode.CLEAR_STATUS || mode == Mode.CONF_25GBE
                    ? 0
                    : counted + step.get("duration").asLong();
            if (mode == Mode.CHECK_STATUS && counted > LONGEST_COUNT_SECONDS) {
                planning.refuse(
                        step,
                        JsonMessages.TOO_HIGH.with(
                                counted, "the seconds since clear_status", 1, LONGEST_COUNT_SECONDS));
            }
        }
        return List.copyOf(modes);
    }
}
