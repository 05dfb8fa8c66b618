package org.xbtest.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.xbtest.device.CardException;
import org.xbtest.device.Clock;
import org.xbtest.result.Origin;

/** Runs jobs, each in a thread of its own, and stops their hardware when the run is aborted. */
final class Crew {
    /** Longer than the slowest orderly stop: a full power ramp, or a DMA call that times out. */
    private static final long STOP_TIMEOUT = 60 * Clock.SECOND;

    private final Rig rig;
    private final Troubles troubles;
    private final List<Job> unstopped = new CopyOnWriteArrayList<>();
    private volatile boolean allStopped = true;

    Crew(Rig rig, Troubles troubles) {
        this.rig = rig;
        this.troubles = troubles;
    }

    /** Prepares them all even if one is refused, so that every refusal is reported. */
    void prepare(List<Job> jobs) {
        for (Job job : jobs) {
            progress(job).forEach(track -> track.log(RunMessages.SETTING_UP.message()));
            troubles.guard(origin(job), () -> job.prepare(rig));
        }
    }

    /** Runs the jobs side by side, and returns when all have ended. */
    void run(List<Job> jobs) {
        if (rig.abort().requested()) {
            return;
        }
        Clock clock = rig.clock();
        List<Job> running = new CopyOnWriteArrayList<>(jobs);
        unstopped.addAll(jobs);
        for (Job job : jobs) {
            Runnable body = () -> {
                try {
                    work(job);
                } finally {
                    running.remove(job);
                    clock.wake();
                }
            };
            // A host that is out of threads must still wait for the jobs that did start.
            if (!troubles.guard(
                    origin(job), () -> clock.start(job.tracks().get(0).name(), body))) {
                running.remove(job);
                unstopped.remove(job);
            }
        }
        clock.await(() -> running.isEmpty() || rig.abort().requested(), Long.MAX_VALUE);
        if (!clock.await(running::isEmpty, clock.now() + STOP_TIMEOUT)) {
            for (Job job : running) {
                allStopped = false;
                rig.events().log(origin(job), RunMessages.JOB_HANGS.with(STOP_TIMEOUT / Clock.SECOND));
            }
        }
    }

    /** After an abort, stops what ended jobs left running on purpose, and whatever a hanging one started. */
    void stopAllIfAborted() {
        if (rig.abort().requested()) {
            unstopped.forEach(this::stop);
        }
    }

    /** False if some IP may still be running. */
    boolean allStopped() {
        return allStopped;
    }

    private void work(Job job) {
        List<Progress> tracks = progress(job);
        boolean completed = troubles.guard(origin(job), () -> {
            tracks.forEach(Progress::start);
            job.run(rig);
        });
        if (!completed) {
            try {
                tracks.forEach(Progress::cutShort);
            } finally {
                stop(job);
            }
        }
        tracks.forEach(track -> track.finish(completed));
    }

    private void stop(Job job) {
        if (!unstopped.remove(job)) {
            return;
        }
        boolean stopped = troubles.guard(origin(job), () -> {
            try {
                job.stop(rig);
            } catch (CardException e) {
                allStopped = false;
                rig.events()
                        .log(
                                origin(job),
                                RunMessages.NOT_STOPPED.with(job.tracks().get(0).name(), e.cause()));
            }
        });
        if (!stopped) {
            allStopped = false;
        }
    }

    private List<Progress> progress(Job job) {
        return job.tracks().stream().map(rig::progress).toList();
    }

    private static Origin origin(Job job) {
        return job.tracks().get(0).origin();
    }
}
