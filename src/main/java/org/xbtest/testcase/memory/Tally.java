package org.xbtest.testcase.memory;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xbtest.ip.memory.ChannelStatus;
import org.xbtest.ip.memory.ChannelStatus.DataError;
import org.xbtest.ip.memory.Sweep;
import org.xbtest.ip.memory.TrafficMode;
import org.xbtest.ip.memory.Way;

/** What one channel has done in one entry so far. Its size does not grow with the entry. */
final class Tally implements Readings {
    /** The first thing that the checker reported. */
    record Spoilt(Set<DataError> errors, Sweep area, String when) {}

    private static final class Sums {
        private double bursts;
        private double cycles;
        private long idleSeconds;
        private Figures live = Figures.NONE;
    }

    private final ChannelPlan plan;
    private final Step step;
    private final Bus bus;
    private final Sums writes = new Sums();
    private final Sums reads = new Sums();
    private long samples;
    private boolean liveError;
    private @Nullable Spoilt spoilt;

    Tally(ChannelPlan plan, Step step, Bus bus) {
        this.plan = plan;
        this.step = step;
        this.bus = bus;
    }

    ChannelPlan plan() {
        return plan;
    }

    Step step() {
        return step;
    }

    long samples() {
        return samples;
    }

    /** Seconds in which this direction should have moved data, and did not. */
    long idleSeconds(Way way) {
        return sums(way).idleSeconds;
    }

    Optional<Spoilt> spoilt() {
        return Optional.ofNullable(spoilt);
    }

    /** Takes in one full second. */
    void add(ChannelStatus status) {
        samples++;
        boolean takesTurns = step.mode() == TrafficMode.ALTERNATE_WR_RD;
        for (Way way : step.mode().ways()) {
            Sums sums = sums(way);
            long bursts = status.bursts(way);
            sums.bursts += (double) bursts;
            sums.cycles += (double) status.latencyCycles(way);
            sums.live = figures(way, (double) bursts, (double) status.latencyCycles(way), 1);
            if ((takesTurns ? status.writeBursts() + status.readBursts() : bursts) == 0) {
                sums.idleSeconds++;
            }
        }
        liveError = !status.errors().isEmpty();
        if (liveError) {
            inspect(status, Way.READ, "by second " + samples);
        }
    }

    /** Takes in the checker's bits alone. They stem from reads of the area of {@code area}. */
    void inspect(ChannelStatus status, Way area, String when) {
        if (spoilt == null && !status.errors().isEmpty() && plan.config().checksDataIn(step)) {
            spoilt = new Spoilt(status.errors(), step.sweep(area), when);
        }
    }

    @Override
    public boolean has(Way way) {
        return step.has(way);
    }

    @Override
    public Figures live(Way way) {
        return sums(way).live;
    }

    @Override
    public Figures average(Way way) {
        return figures(way, sums(way).bursts, sums(way).cycles, samples);
    }

    @Override
    public Integrity liveIntegrity() {
        Integrity overall = integrity();
        return overall == Integrity.KO && !liveError ? Integrity.OK : overall;
    }

    @Override
    public Integrity integrity() {
        if (!plan.config().checksDataIn(step)) {
            return has(Way.READ) ? Integrity.SWITCHED_OFF : Integrity.NO_READS;
        }
        if (spoilt != null) {
            return Integrity.KO;
        }
        return reads.bursts > 0 ? Integrity.OK : Integrity.NOTHING_READ;
    }

    private Figures figures(Way way, double bursts, double cycles, long seconds) {
        if (bursts == 0) {
            return Figures.NONE;
        }
        double perSecond = bursts / seconds;
        return new Figures(perSecond * step.sweep(way).burstBytes() / Sweep.MB, perSecond, bus.nanos(cycles) / bursts);
    }

    private Sums sums(Way way) {
        return way == Way.WRITE ? writes : reads;
    }
}
