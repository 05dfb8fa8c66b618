package org.xbtest.testcase.gtlpbk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.xbtest.design.Ip;
import org.xbtest.ip.SingleQuad;
import org.xbtest.result.Track;
import org.xbtest.result.Verdict;
import org.xbtest.run.Job;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.run.Schedule;
import org.xbtest.testcase.gt.GtMembers;

/** Runs a sequence on one loopback IP. It has no status; all it can show is that it keeps its settings. */
record LoopbackJob(Ip ip, Track track, List<Integer> laneWords, List<Mode> modes) implements Job {
    enum Mode {
        CONF_25GBE_NO_FEC,
        TX_RX_RST,
        RUN
    }

    @Override
    public List<Track> tracks() {
        return List.of(track);
    }

    @Override
    public void run(Rig rig) {
        SingleQuad quad = new SingleQuad(rig.mailbox(ip));
        Progress progress = rig.progress(track);
        Schedule schedule = new Schedule(rig.clock());
        for (Mode mode : modes) {
            rig.checkAbort();
            long seconds = track.entries().get(progress.beginEntry() - 1).seconds();
            List<Verdict> verdicts = mode == Mode.CONF_25GBE_NO_FEC
                    ? configure(quad, progress)
                    : Collections.nCopies(GtMembers.LANES, Verdict.PASSED);
            if (mode != Mode.RUN) {
                quad.resetLoopback();
            }
            rig.countDown(schedule.next(seconds), seconds, List.of(progress));
            GtMembers.endEntry(progress, verdicts);
        }
    }

    private List<Verdict> configure(SingleQuad quad, Progress progress) {
        IntStream.range(0, GtMembers.LANES).forEach(lane -> quad.writeLane(lane, laneWords.get(lane)));
        List<Verdict> verdicts = new ArrayList<>();
        for (int lane = 0; lane < GtMembers.LANES; lane++) {
            int written = laneWords.get(lane);
            int read = quad.readLane(lane);
            if (read != written) {
                progress.log(LoopbackMessages.SETTINGS_NOT_KEPT.with(
                        lane, Integer.toHexString(read), Integer.toHexString(written)));
            }
            verdicts.add(Verdict.of(read == written));
        }
        return verdicts;
    }
}
