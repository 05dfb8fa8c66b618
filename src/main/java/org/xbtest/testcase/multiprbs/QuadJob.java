package org.xbtest.testcase.multiprbs;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xbtest.ip.prbs.Quad;
import org.xbtest.result.Track;
import org.xbtest.run.Job;
import org.xbtest.run.Rig;

/** One GT's sequence. */
final class QuadJob implements Job {
    private final QuadPlan plan;
    private final Ledger ledger;
    private @Nullable Quad quad;

    QuadJob(QuadPlan plan) {
        this.plan = plan;
        this.ledger = new Ledger(plan);
    }

    @Override
    public List<Track> tracks() {
        return List.of(plan.track());
    }

    @Override
    public void prepare(Rig rig) {
        rig.progress(plan.track()).open(ledger.table());
        quad = Quad.of(rig.mailbox(plan.ip()), plan.gt());
    }

    @Override
    public void run(Rig rig) {
        QuadSequence sequence = new QuadSequence(plan, Objects.requireNonNull(quad), ledger, rig);
        plan.modes().forEach(sequence::runEntry);
        stop(rig);
    }

    /** The generator cannot be stopped. */
    @Override
    public void stop(Rig rig) {
        Objects.requireNonNull(quad).setChecker(false);
    }
}
