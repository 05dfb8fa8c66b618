package org.xbtest.testcase.gtprbs;

import java.util.ArrayList;
import java.util.List;
import org.xbtest.device.Clock;
import org.xbtest.ip.SingleQuad;
import org.xbtest.ip.map.SingleQuadRegisters;
import org.xbtest.message.Message;
import org.xbtest.result.Track;
import org.xbtest.result.Verdict;
import org.xbtest.run.Job;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.run.Schedule;
import org.xbtest.testcase.gt.GtMembers;
import org.xbtest.testcase.gt.GtMessages;
import org.xbtest.testcase.gt.PrbsLaneMessages;
import org.xbtest.testcase.gt.ResetTurn;
import org.xbtest.testcase.gtprbs.SinglePrbsPlan.Lane;
import org.xbtest.testcase.gtprbs.SinglePrbsPlan.Mode;

/** Runs a sequence on one GT PRBS IP. Its checker counts from {@code conf_25gbe} on, through entries of every mode. */
final class SinglePrbsJob implements Job {
    private final SinglePrbsPlan plan;
    /** The counters started between these two times. A reset may stop their clock, and so moves the later one. */
    private long notBefore;

    private long notAfter;

    SinglePrbsJob(SinglePrbsPlan plan) {
        this.plan = plan;
    }

    @Override
    public List<Track> tracks() {
        return List.of(plan.track());
    }

    @Override
    public void run(Rig rig) {
        SingleQuad quad = new SingleQuad(rig.mailbox(plan.ip()));
        Progress progress = rig.progress(plan.track());
        Schedule schedule = new Schedule(rig.clock());
        // A checker left on by another program would bring its own counts.
        quad.switchOff();
        for (Mode mode : plan.modes()) {
            rig.checkAbort();
            long seconds = plan.track().entries().get(progress.beginEntry() - 1).seconds();
            beforeWait(mode, quad, rig, progress);
            rig.countDown(schedule.next(seconds), seconds, List.of(progress));
            afterWait(mode, quad, rig.clock(), progress);
            boolean quadSound = !progress.entryHasError();
            List<Verdict> verdicts = new ArrayList<>();
            for (Lane lane : plan.lanes()) {
                verdicts.add(
                        lane.enabled()
                                ? Verdict.of(mode == Mode.CHECK_STATUS ? check(lane, quadSound, quad, rig) : quadSound)
                                : Verdict.DISABLED);
            }
            GtMembers.endEntry(progress, verdicts);
        }
        quad.setChecker(false);
    }

    @Override
    public void stop(Rig rig) {
        new SingleQuad(rig.mailbox(plan.ip())).switchOff();
    }

    private void beforeWait(Mode mode, SingleQuad quad, Rig rig, Progress progress) {
        switch (mode) {
            case CONF_25GBE -> {
                powerGood(quad.status(), progress);
                plan.lanes().forEach(lane -> quad.writeLane(lane.index(), lane.word()));
                quad.startTransmitter(plan.noReference());
            }
            case TX_RX_RST -> {
                if (powerGood(quad.status(), progress)) {
                    ResetTurn.take(rig, quad::reset);
                }
            }
            case INSERT_ERROR_LANE_0, INSERT_ERROR_LANE_1, INSERT_ERROR_LANE_2, INSERT_ERROR_LANE_3 ->
                quad.insertError(mode.ordinal() - Mode.INSERT_ERROR_LANE_0.ordinal());
            default -> {}
        }
    }

    private void afterWait(Mode mode, SingleQuad quad, Clock clock, Progress progress) {
        switch (mode) {
            case CONF_25GBE -> {
                resetDone(quad.status(), progress);
                restartCount(clock, () -> quad.setChecker(true));
            }
            case TX_RX_RST -> {
                resetDone(quad.status(), progress);
                notAfter = clock.now();
            }
            case CLEAR_STATUS -> restartCount(clock, quad::clear);
            case CHECK_STATUS -> {
                progress.log(GtMessages.CHECKING.message());
                SingleQuad.Status status = quad.status();
                powerGood(status, progress);
                resetDone(status, progress);
                if (!status.has(SingleQuadRegisters.PLL_LOCK)) {
                    progress.log(PrbsLaneMessages.PLL_UNSTEADY.with("low"));
                }
            }
            default -> {}
        }
    }

    private void restartCount(Clock clock, Runnable command) {
        notBefore = clock.now();
        command.run();
        notAfter = clock.now();
    }

    private boolean check(Lane lane, boolean quadSound, SingleQuad quad, Rig rig) {
        double shortest = (double) (rig.clock().now() - notAfter) / Clock.SECOND;
        long words = quad.rxWords(lane.index());
        double longest = (double) (rig.clock().now() - notBefore) / Clock.SECOND;
        SingleQuad.Status status = quad.status();
        List<Message> findings = WordCheck.judge(
                lane.index(),
                lane.berLimit(),
                new WordCheck.Reading(words, quad.erroredWords(lane.index()), status, shortest, longest));
        boolean passed = quadSound
                && findings.stream().noneMatch(finding -> finding.severity().failsRun());
        Progress progress = rig.progress(plan.track());
        findings.forEach(progress::log);
        progress.log((passed ? PrbsLaneMessages.LANE_PASSED : PrbsLaneMessages.LANE_FAILED).with(lane.index()));
        return passed;
    }

    private static boolean powerGood(SingleQuad.Status status, Progress progress) {
        if (!status.has(SingleQuadRegisters.POWER_GOOD)) {
            progress.log(PrbsLaneMessages.NO_POWER_GOOD.message());
        }
        return status.has(SingleQuadRegisters.POWER_GOOD);
    }

    private static void resetDone(SingleQuad.Status status, Progress progress) {
        if (!status.has(SingleQuadRegisters.TX_RESET_DONE)) {
            progress.log(SinglePrbsMessages.STILL_IN_RESET.with("Tx"));
        }
        if (!status.has(SingleQuadRegisters.RX_RESET_DONE)) {
            progress.log(SinglePrbsMessages.STILL_IN_RESET.with("Rx"));
        }
    }
}
