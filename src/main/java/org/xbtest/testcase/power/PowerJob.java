package org.xbtest.testcase.power;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.IpKind;
import org.xbtest.ip.PowerIp;
import org.xbtest.result.Track;
import org.xbtest.run.Abort;
import org.xbtest.run.Job;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.run.Schedule;

/** Runs the power test, and takes the load off however it ends. */
final class PowerJob implements Job {
    private final PowerPlan plan;
    private @Nullable Load preparedLoad;
    private @Nullable Meter preparedMeter;
    private volatile boolean mayBeLoaded;

    PowerJob(PowerPlan plan) {
        this.plan = plan;
    }

    @Override
    public List<Track> tracks() {
        return List.of(plan.track());
    }

    @Override
    public void prepare(Rig rig) {
        List<PowerIp> ips = rig.design().ips(IpKind.POWER).stream()
                .map(ip -> new PowerIp(rig.mailbox(ip)))
                .toList();
        preparedLoad = new Load(ips, plan.resources(), rig.clock());
        preparedMeter = new Meter(rig, rig.progress(plan.track()), preparedLoad);
        preparedMeter.open();
    }

    @Override
    public void run(Rig rig) {
        Progress progress = rig.progress(plan.track());
        int begun = 0;
        try {
            Sequencer sequencer = start(rig, progress);
            sequencer.measureIdle();
            for (Step step : plan.steps()) {
                rig.checkAbort();
                begun = progress.beginEntry();
                sequencer.run(begun, step);
                progress.endEntry();
            }
        } catch (Load.Lost lost) {
            progress.log(lost.finding());
            if (begun > 0) {
                progress.endEntry();
            }
        }
        stop(rig);
        // Whatever took the load away may have done so to protect the card, so it is not put back.
        while (begun < plan.steps().size()) {
            begun = progress.beginEntry();
            progress.log(PowerMessages.ENTRY_SKIPPED.message());
            progress.endEntry();
        }
    }

    @Override
    public void stop(Rig rig) {
        if (!mayBeLoaded) {
            return;
        }
        Schedule schedule = new Schedule(rig.clock());
        try {
            rampDown(rig, schedule);
        } finally {
            load().switchOff();
        }
        mayBeLoaded = false;
        rig.monitor().setLoaded(false);
        rig.clock().await(rig.abort()::hurried, schedule.next(1));
        meter().look();
        meter().row(0, 0);
    }

    private Sequencer start(Rig rig, Progress progress) {
        rig.checkAbort();
        progress.log(PowerMessages.STARTING.message());
        rig.monitor().setLoaded(true);
        mayBeLoaded = true;
        load().set(0);
        rig.sleepUntil(meter().betweenSamples());
        return new Sequencer(plan, rig, load(), meter());
    }

    /** Waits on the clock itself: the rig's waits throw after an abort. */
    private void rampDown(Rig rig, Schedule schedule) {
        Abort abort = rig.abort();
        String manner = plan.ramps() && !abort.hurried() ? "gradually" : "immediately";
        rig.progress(plan.track()).log(PowerMessages.REMOVING_LOAD.with(manner));
        int second = 0;
        for (double rate : plan.ramp(load().rate(), 0)) {
            if (abort.hurried() || !load().lower(rate) || rig.clock().await(abort::hurried, schedule.next(1))) {
                return;
            }
            meter().rampSecond(0, 0, ++second, meter().look());
        }
        load().lower(0);
    }

    private Load load() {
        return Objects.requireNonNull(preparedLoad);
    }

    private Meter meter() {
        return Objects.requireNonNull(preparedMeter);
    }
}
