package org.xbtest.testcase.gtlpbk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.xbtest.design.IpKind;
import org.xbtest.ip.SingleQuad;
import org.xbtest.json.Node;
import org.xbtest.result.Origin;
import org.xbtest.result.Track;
import org.xbtest.run.Echo;
import org.xbtest.run.Job;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;
import org.xbtest.run.TestCase;
import org.xbtest.testcase.gt.GtMembers;
import org.xbtest.testcase.gt.Transceivers;

/** {@code testcases.gt_lpbk}: one job per GT. */
public final class LoopbackTestCase implements TestCase {
    @Override
    public String name() {
        return "gt_lpbk";
    }

    @Override
    public IpKind needs() {
        return IpKind.GT_LPBK;
    }

    @Override
    public List<Job> plan(Node member, Planning planning) {
        List<Job> jobs = new ArrayList<>();
        GtMembers.byGt(member, needs(), Set.of(), planning).forEach((gt, entry) -> {
            Origin origin = Origin.of("GT_LPBK[" + gt + "]");
            Settings global = planning.settings(origin, GtMembers.global(entry));
            Transceivers transceivers = new Transceivers(gt, global, Transceivers.NARROW_EMPHASIS, planning);
            List<Integer> laneWords = IntStream.range(0, GtMembers.LANES)
                    .mapToObj(lane -> transceivers.of(global.overriddenBy(GtMembers.lane(entry, lane), "lane " + lane)))
                    .map(SingleQuad::loopbackLaneWord)
                    .toList();
            List<Node> sequence = global.node("test_sequence").elements();
            String name = name() + " " + gt;
            List<Track.Entry> entries = sequence.stream()
                    .map(step -> Echo.entry(step, List.of("mode")))
                    .toList();
            planning.note(origin, LoopbackMessages.JUDGES_NO_TRAFFIC.message());
            jobs.add(new LoopbackJob(
                    planning.design().ipOfGt(needs(), gt).orElseThrow(),
                    new Track(name, origin, GtMembers.sections(name, entry), entries, GtMembers.LANE_PARTS),
                    laneWords,
                    sequence.stream()
                            .map(step -> LoopbackJob.Mode.valueOf(
                                    step.get("mode").asText().toUpperCase(Locale.ROOT)))
                            .toList()));
        });
        return jobs;
    }
}
