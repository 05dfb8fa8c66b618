package org.xbtest.testcase.multiprbs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.xbtest.device.Clock;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.ip.prbs.Quad;
import org.xbtest.ip.prbs.QuadCounts;
import org.xbtest.ip.prbs.QuadTxCounts;
import org.xbtest.message.Message;
import org.xbtest.result.Verdict;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.run.RunMessages;
import org.xbtest.run.Schedule;
import org.xbtest.testcase.gt.GtMembers;
import org.xbtest.testcase.gt.GtMessages;
import org.xbtest.testcase.gt.PrbsLaneMessages;
import org.xbtest.testcase.gt.ResetTurn;
import org.xbtest.testcase.multiprbs.QuadPlan.Lane;
import org.xbtest.testcase.multiprbs.QuadPlan.Mode;

/** Runs the entries of one quad. From {@code conf_gt} on, every wait is spent sampling the checker. */
final class QuadSequence {
    private static final int RESET_TRIES = 5;

    private final QuadPlan plan;
    private final Quad quad;
    private final Ledger ledger;
    private final Rig rig;
    private final Progress progress;
    private final Schedule schedule;
    private final Sampler sampler;

    /** The lane faults that this entry has logged. Any other error is the whole quad's. */
    private final Set<Message> reported = new HashSet<>();

    private boolean quadFailed;
    private boolean cleared;
    private Mode mode = Mode.CONF_GT;

    QuadSequence(QuadPlan plan, Quad quad, Ledger ledger, Rig rig) {
        this.plan = plan;
        this.quad = quad;
        this.ledger = ledger;
        this.rig = rig;
        this.progress = rig.progress(plan.track());
        this.schedule = new Schedule(rig.clock());
        this.sampler = new Sampler(quad, rig, progress, this::onSecond);
    }

    void runEntry(Mode next) {
        rig.checkAbort();
        mode = next;
        long seconds = plan.track().entries().get(progress.beginEntry() - 1).seconds();
        reported.clear();
        quadFailed = false;
        sampler.beginEntry();
        switch (mode) {
            case CONF_GT -> configure(seconds);
            case TX_RX_RST -> reset(QuadRegisters.RESET_ALL, 2, seconds);
            case TX_RST -> reset(QuadRegisters.RESET_TX, 2, seconds);
            case TX_DATAPATH_RST -> reset(QuadRegisters.RESET_TX_DATAPATH, 2, seconds);
            case RX_RST -> reset(QuadRegisters.RESET_RX, 1, seconds);
            case RX_DATAPATH_RST -> reset(QuadRegisters.RESET_RX_DATAPATH, 1, seconds);
            case CLEAR_STATUS -> {
                pass(seconds);
                clear();
            }
            case RUN -> measure(seconds, () -> {});
            case CHECK_STATUS -> pass(seconds);
            default ->
                measure(
                        seconds,
                        () -> quad.pulse(
                                QuadRegisters.insertError(next.ordinal() - Mode.INSERT_ERROR_LANE_0.ordinal())));
        }
        GtMembers.endEntry(progress, mode == Mode.CHECK_STATUS ? check() : verdicts());
    }

    private void configure(long seconds) {
        sampler.setOn(false);
        clear();
        plan.lanes().stream().filter(Lane::enabled).forEach(lane -> quad.writeLane(lane.index(), lane.word()));
        quad.startTransmitter(plan.noReference());
        pass(seconds);
        quad.setChecker(true);
        sampler.setOn(true);
    }

    /** @param settling the seconds that this reset needs, beyond the one of its turn */
    private void reset(Field bit, long settling, long seconds) {
        report(health().power(cleared));
        if (quadFailed) {
            pass(seconds);
            return;
        }
        for (int attempt = 1; ; attempt++) {
            clear();
            ResetTurn.take(rig, () -> quad.pulse(bit));
            rig.sleepUntil(rig.clock().now() + settling * Clock.SECOND);
            if (mode != Mode.TX_RX_RST || cameOutOfReset(attempt)) {
                break;
            }
        }
        clear();
        pass(seconds);
        judgeSteadiness(health());
    }

    /** Aborts the run if there is no point in another attempt. */
    private boolean cameOutOfReset(int attempt) {
        Health health = health();
        if (health.locked() && health.outOfReset()) {
            progress.log(PrbsMessages.RESET_DONE.with("Tx and Rx", attempt));
            return true;
        }
        report(health.lanesInReset());
        if (health.locked() && attempt < RESET_TRIES) {
            progress.log(PrbsMessages.RESET_RETRIED.with("Tx or RX"));
            return false;
        }
        clear();
        report(health().steadiness());
        progress.log(PrbsMessages.RESET_GIVEN_UP.with("Tx or Rx", attempt));
        progress.log(GtMessages.ENTRY_FAILED.message());
        rig.checkAbort();
        return true;
    }

    /** Acts within a second that will be counted, and does not end before the whole duration has been. */
    private void measure(long seconds, Runnable action) {
        sampler.awaitWholeSecond();
        long before = sampler.taken();
        action.run();
        pass(seconds);
        sampler.awaitTaken(before + seconds);
        if (!sampler.isOn()) {
            report(List.of(PrbsMessages.CHECKER_OFF.message()));
        }
    }

    /** Lets the entry's duration go by, with the time left logged about ten times. */
    private void pass(long seconds) {
        long end = schedule.next(seconds);
        long stride = Math.max(1, seconds / 10);
        for (long left = seconds; left > 0; left = (left - 1) / stride * stride) {
            sampler.sampleUntil(end - left * Clock.SECOND);
            progress.log(RunMessages.TIME_LEFT.with(left, ""));
        }
        sampler.sampleUntil(end);
        progress.log(RunMessages.TIME_UP.message());
    }

    private void onSecond(QuadCounts counts) {
        boolean newlyFailed = ledger.add(counts, quad.status());
        if (mode == Mode.RUN || (newlyFailed && mode.measures())) {
            progress.row(ledger.table(), ledger.row(rig.seconds()));
        }
        if (mode == Mode.RUN) {
            for (LaneTally tally : ledger.lanes()) {
                tally.faults().stream().filter(reported::add).forEach(progress::log);
            }
        }
    }

    private List<Verdict> verdicts() {
        boolean allFailed = quadFailed || sampler.frozen();
        return ledger.lanes().stream()
                .map(tally -> tally.lane().enabled()
                        ? Verdict.of(!allFailed && tally.faults().stream().noneMatch(reported::contains))
                        : Verdict.DISABLED)
                .toList();
    }

    private List<Verdict> check() {
        progress.log(GtMessages.CHECKING.message());
        QuadTxCounts sent = quad.transmitted();
        Health health = health();
        report(health.power(cleared));
        judgeSteadiness(health);
        List<Verdict> verdicts = new ArrayList<>();
        for (LaneTally tally : ledger.lanes()) {
            verdicts.add(tally.lane().enabled() ? check(tally, health, sent) : Verdict.DISABLED);
        }
        return verdicts;
    }

    private Verdict check(LaneTally tally, Health health, QuadTxCounts sent) {
        List<Message> findings = tally.check(health.status(), sent);
        findings.forEach(progress::log);
        boolean passed = !quadFailed && !sampler.frozen() && noError(findings);
        progress.log((passed ? PrbsLaneMessages.LANE_PASSED : PrbsLaneMessages.LANE_FAILED)
                .with(tally.lane().index()));
        return Verdict.of(passed);
    }

    private void judgeSteadiness(Health health) {
        report(health.steadiness());
        if (!health.locked()) {
            rig.abort().request();
            rig.checkAbort();
        }
    }

    private void report(List<Message> aboutQuad) {
        aboutQuad.forEach(progress::log);
        quadFailed |= !noError(aboutQuad);
    }

    private void clear() {
        quad.pulse(QuadRegisters.CLEAR);
        cleared = true;
        ledger.clear();
        sampler.restart();
    }

    private Health health() {
        return new Health(quad, plan.lanes());
    }

    private static boolean noError(List<Message> findings) {
        return findings.stream().noneMatch(finding -> finding.severity().failsRun());
    }
}
