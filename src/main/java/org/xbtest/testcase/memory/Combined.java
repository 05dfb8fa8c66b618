package org.xbtest.testcase.memory;

import java.util.List;
import java.util.function.Function;
import org.xbtest.ip.memory.Way;

/** Channels taken together: bandwidth is summed, bursts and latency are means. */
record Combined(List<Tally> channels) implements Readings {
    @Override
    public boolean has(Way way) {
        for (Tally channel : channels) {
            if (channel.has(way)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Figures live(Way way) {
        return combine(way, true);
    }

    @Override
    public Figures average(Way way) {
        return combine(way, false);
    }

    @Override
    public Integrity liveIntegrity() {
        return worst(Tally::liveIntegrity);
    }

    @Override
    public Integrity integrity() {
        return worst(Tally::integrity);
    }

    private Integrity worst(Function<Tally, Integrity> of) {
        Integrity worst = Integrity.NO_READS;
        for (Tally channel : channels) {
            worst = worst.and(of.apply(channel));
        }
        return worst;
    }

    private Figures combine(Way way, boolean live) {
        double bandwidth = 0;
        double bursts = 0;
        double latency = 0;
        int active = 0;
        int moving = 0;
        for (Tally channel : channels) {
            if (channel.has(way)) {
                Figures figures = live ? channel.live(way) : channel.average(way);
                bandwidth += figures.bandwidth();
                bursts += figures.bursts();
                latency += figures.latency();
                active++;
                moving += figures.bursts() > 0 ? 1 : 0;
            }
        }
        return moving == 0 ? Figures.NONE : new Figures(bandwidth, bursts / active, latency / moving);
    }
}
