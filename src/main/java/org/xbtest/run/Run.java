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
import org.xbtest.ip.Leftovers;
import org.xbtest.ip.Mailbox;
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
    private boolean leftoversPossible;

    public Run(Card card, Design design, Plan plan, Events events, Abort abort) {
        this.plan = plan;
        this.rig = new Rig(card, design, plan.sensors(), events, abort);
        this.troubles = new Troubles(events, abort);
        this.crew = new Crew(rig, troubles);
    }

    /**
     * @param lock the host's lock on the card, already held
     * @param takeOver whether to claim a card whose claim flag is set
     * @return why it did not run to its end; empty if it did, whatever its checks said
     */
    public Optional<Outcome> execute(CardLock lock, boolean takeOver) {
        Events events = rig.events();
        events.publish(new Event.Planned(plan.tracks()));
        CardFacts.log(rig.card().info(), rig.design(), events);
        plan.notes().forEach(events::publish);
        troubles.guard(DEVICE, () -> claimAndTest(lock, takeOver));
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
                    leftoversPossible = claim.inherited();
                    watchdog.start(troubles);
                    rig.monitor().start(troubles);
                    test(verify.ip());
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

    private void test(Ip verifyIp) {
        List<Mailbox> ready = new ArrayList<>();
        for (Ip ip : rig.design().ips()) {
            if (!ip.equals(verifyIp) && troubles.guard(DEVICE, () -> setUp(rig.mailbox(ip)))) {
                ready.add(rig.mailbox(ip));
            }
        }
        if (leftoversPossible) {
            stopLeftovers(ready);
        }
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

    private void stopLeftovers(List<Mailbox> mailboxes) {
        List<String> stopped = new ArrayList<>();
        boolean all = mailboxes.size() == rig.design().ips().size() - 1;
        for (Mailbox mailbox : mailboxes) {
            all &= troubles.guard(DEVICE, () -> {
                if (Leftovers.stop(mailbox)) {
                    stopped.add(mailbox.ip().name());
                }
            });
        }
        leftoversPossible = !all;
        if (!stopped.isEmpty()) {
            rig.events().log(DEVICE, RunMessages.LEFTOVERS_STOPPED.with(String.join(", ", stopped)));
        }
    }

    private void tearDown(CardClaim claim, Watchdog watchdog) {
        watchdog.stopFeeding();
        boolean answers = troubles.guard(CardClaim.ORIGIN, watchdog::lastCheck);
        if (rig.abort().requested()) {
            crew.stopAll();
        }
        if (!answers) {
            return;
        }
        if ((!crew.allStopped() || leftoversPossible) && plan.watchdogSeconds() > 0) {
            // Its wires reach the IPs that our commands no longer do. Its alarm also clears the claim.
            rig.events().log(CardClaim.ORIGIN, RunMessages.LEFT_TO_WATCHDOG.message());
            return;
        }
        troubles.guard(CardClaim.ORIGIN, () -> {
            watchdog.disarm();
            claim.release();
        });
    }

    private List<Job> jobs(Job.Stage stage) {
        return plan.jobs().stream().filter(job -> job.stage() == stage).toList();
    }
}
