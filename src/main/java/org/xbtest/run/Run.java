package org.xbtest.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.device.Card;
import org.xbtest.device.CardLock;
import org.xbtest.device.Clock;
import org.xbtest.ip.Mailbox;
import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.Refusal;
import org.xbtest.result.Event;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;
import org.xbtest.result.Outcome;

/** One plan on one card, from the claim to the release. Once the card is claimed, teardown always follows. */
public final class Run {
    private static final Origin DEVICE = Origin.of("DEVICE");
    /** A command of a killed run may still be finishing. */
    private static final long IDLE_TIMEOUT = Clock.SECOND;

    private final Plan plan;
    private final Rig rig;
    private final Troubles troubles;
    private final Crew crew;
    private boolean busy;
    private boolean recovered;

    public Run(Card card, Design design, Plan plan, Events events, Abort abort) {
        this.plan = plan;
        this.rig = new Rig(card, design, plan.sensors(), events, abort);
        this.troubles = new Troubles(events, abort);
        this.crew = new Crew(rig, troubles);
    }

    /**
     * @param lock the host's lock on the card, already held
     * @param takeOver whether to claim a card whose claim flag is set
     */
    public void execute(CardLock lock, boolean takeOver) {
        Events events = rig.events();
        events.publish(new Event.Planned(plan.tracks()));
        CardFacts.log(rig.card().info(), rig.design(), events);
        plan.notes().forEach(events::publish);
        troubles.guard(DEVICE, () -> claimAndTest(lock, takeOver));
    }

    /**
     * Comes after {@link #execute}, under the same lock, once nothing can abort the run any more. An abort that arrived
     * during teardown still stops what was left running on purpose.
     *
     * @return why it did not run to its end; empty if it did, whatever its checks said
     */
    public Optional<Outcome> conclude() {
        crew.stopAllIfAborted();
        if (busy) {
            return Optional.of(Outcome.BUSY);
        }
        if (troubles.refused()) {
            return Optional.of(Outcome.REFUSED);
        }
        return rig.abort().requested() ? Optional.of(Outcome.ABORTED) : Optional.empty();
    }

    private void claimAndTest(CardLock lock, boolean takeOver) {
        rig.checkAbort();
        Mailbox verify = rig.mailbox(rig.design().ips(IpKind.VERIFY).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(RunMessages.NO_VERIFY_IP.message())));
        setUp(verify);
        CardClaim claim = new CardClaim(verify, lock, rig.events());
        Watchdog watchdog = new Watchdog(verify, plan.watchdogSeconds(), rig);
        try {
            troubles.guard(DEVICE, () -> {
                busy = !claim.take(takeOver);
                if (!busy) {
                    List<Mailbox> ready = setUpOthers(verify.ip());
                    if (claim.inherited()) {
                        // Until its load is off, the dead owner's watchdog stays as it is: ours may be switched off.
                        recovered = new Recovery(rig, troubles).stop(ready)
                                && ready.size() == rig.design().ips().size() - 1;
                    }
                    watchdog.start(troubles);
                    rig.monitor().start(troubles);
                    test();
                }
            });
        } finally {
            if (claim.held()) {
                tearDown(claim, watchdog);
            }
            rig.monitor().stop();
        }
    }

    private void setUp(Mailbox mailbox) {
        if (!mailbox.awaitIdle(IDLE_TIMEOUT)) {
            rig.events().log(DEVICE, RunMessages.IP_NOT_IDLE.with(mailbox.ip().name()));
            throw new Aborted();
        }
        mailbox.setPointers();
    }

    private List<Mailbox> setUpOthers(Ip verifyIp) {
        List<Mailbox> ready = new ArrayList<>();
        for (Ip ip : rig.design().ips()) {
            if (!ip.equals(verifyIp) && troubles.guard(DEVICE, () -> setUp(rig.mailbox(ip)))) {
                ready.add(rig.mailbox(ip));
            }
        }
        return ready;
    }

    private void test() {
        List<Job> verify = jobs(Job.Stage.VERIFY);
        crew.prepare(verify);
        crew.run(verify);
        rig.checkAbort();
        if (verify.stream()
                .flatMap(job -> job.tracks().stream())
                .anyMatch(track -> rig.progress(track).failed())) {
            return;
        }
        crew.prepare(plan.jobs().stream().filter(job -> !verify.contains(job)).toList());
        for (Job.Stage stage : EnumSet.complementOf(EnumSet.of(Job.Stage.VERIFY))) {
            crew.run(jobs(stage));
        }
    }

    private void tearDown(CardClaim claim, Watchdog watchdog) {
        // Stopping never waits for the Verify IP, which may be the one that is stuck.
        crew.stopAllIfAborted();
        watchdog.stopFeeding();
        boolean answers = troubles.guard(CardClaim.ORIGIN, watchdog::lastCheck);
        crew.stopAllIfAborted();
        boolean idle = crew.allStopped() && (recovered || !claim.inherited());
        if (answers && idle) {
            troubles.guard(CardClaim.ORIGIN, () -> {
                watchdog.disarm();
                claim.release();
            });
        } else if (idle) {
            rig.events().log(CardClaim.ORIGIN, RunMessages.CLAIM_KEPT.message());
        } else {
            // Its wires reach the IPs that our commands no longer do. Its alarm also clears the claim.
            if (answers) {
                troubles.guard(CardClaim.ORIGIN, watchdog::armToFire);
            }
            Id0 outlook = watchdog.willFire() ? RunMessages.LEFT_TO_WATCHDOG : RunMessages.LEFT_RUNNING;
            rig.events().log(CardClaim.ORIGIN, outlook.message());
        }
    }

    private List<Job> jobs(Job.Stage stage) {
        return plan.jobs().stream().filter(job -> job.stage() == stage).toList();
    }
}
