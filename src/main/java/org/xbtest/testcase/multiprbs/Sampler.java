package org.xbtest.testcase.multiprbs;

import java.util.Optional;
import java.util.function.Consumer;
import org.xbtest.device.Clock;
import org.xbtest.ip.prbs.Quad;
import org.xbtest.ip.prbs.QuadCounts;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;

/**
 * Fetches every hardware second of a quad while its checker is on. The IP's timer has a phase of its own: each look
 * comes slightly less than a second after the last, until one is too early and is repeated.
 */
final class Sampler {
    private static final long STRIDE = Clock.SECOND - 5 * Clock.MILLISECOND;
    private static final long RETRY = 100 * Clock.MILLISECOND;
    private static final long FROZEN_SECONDS = 3;

    private final Quad quad;
    private final Rig rig;
    private final Progress progress;
    private final Consumer<QuadCounts> sink;

    private boolean on;

    /** Whether the second now in progress began after the last restart. */
    private boolean whole;

    private boolean frozen;
    private int second;
    private long lastEdge;
    private long nextLook;
    private long taken;

    Sampler(Quad quad, Rig rig, Progress progress, Consumer<QuadCounts> sink) {
        this.quad = quad;
        this.rig = rig;
        this.progress = progress;
        this.sink = sink;
    }

    boolean isOn() {
        return on;
    }

    boolean frozen() {
        return frozen;
    }

    long taken() {
        return taken;
    }

    void setOn(boolean checkerOn) {
        on = checkerOn;
        restart();
    }

    /** Drops the second in progress: part of it belongs to the time before a clear. */
    void restart() {
        if (on) {
            second = quad.second();
            whole = false;
            lastEdge = rig.clock().now();
            nextLook = lastEdge + RETRY;
        }
    }

    /** A counter that is still frozen is reported again. */
    void beginEntry() {
        frozen = false;
    }

    /** Returns once whatever happens next will be counted. */
    void awaitWholeSecond() {
        while (on && !whole && !frozen) {
            lookAt(nextLook);
        }
    }

    /** Returns once this many seconds have been taken. */
    void awaitTaken(long count) {
        while (on && taken < count && !frozen) {
            lookAt(nextLook);
        }
    }

    void sampleUntil(long end) {
        while (on && nextLook < end) {
            lookAt(nextLook);
        }
        rig.sleepUntil(end);
        if (on) {
            lookAt(end);
        }
    }

    private void lookAt(long time) {
        rig.sleepUntil(time);
        long now = rig.clock().now();
        int read = quad.second();
        Optional<QuadCounts> counts = read == second ? Optional.empty() : quad.received(read);
        if (counts.isPresent()) {
            lastEdge = now;
            nextLook = time + STRIDE;
            take(read, counts.get());
            return;
        }
        if (now >= nextLook) {
            nextLook = now + (frozen ? Clock.SECOND : RETRY);
        }
        if (!frozen && now - lastEdge >= FROZEN_SECONDS * Clock.SECOND) {
            frozen = true;
            progress.log(PrbsMessages.SECONDS_FROZEN.with(FROZEN_SECONDS));
        }
    }

    private void take(int read, QuadCounts counts) {
        if (whole) {
            if (read != second + 1) {
                progress.log(PrbsMessages.SECONDS_SKIPPED.with(read, second + 1));
            }
            taken++;
            sink.accept(counts);
        }
        second = read;
        whole = true;
    }
}
