package org.xbtest.testcase.memory;

import java.time.Duration;
import org.xbtest.design.Ip;
import org.xbtest.design.MemoryLimits;
import org.xbtest.design.MemoryLimits.Flow;
import org.xbtest.design.MemoryType;
import org.xbtest.device.Clock;
import org.xbtest.ip.memory.Sweep;
import org.xbtest.ip.memory.Way;

/** The speeds and sizes that follow from a memory type and its clock. */
record Bus(MemoryType type, int clockMhz) {
    private static final long AXI_PAGE = 4096;
    private static final long MOST_BEATS = 128;
    private static final double MEGA = 1e6;

    /** A pass may take this many times its slowest estimate before the channel counts as hung. */
    private static final int PASS_MARGIN = 4;

    static final long SHORTEST_WAIT = 10;
    private static final double LONGEST_WAIT = (double) Duration.ofDays(7).toSeconds();

    int beatBytes() {
        return type.beatBytes();
    }

    long smallestBurst() {
        return 2L * beatBytes();
    }

    long largestBurst() {
        return Math.min(AXI_PAGE, MOST_BEATS * beatBytes());
    }

    /** MB/s of one channel in one direction. */
    long mostBandwidth() {
        return (long) (bytesPerSecond() / Sweep.MB);
    }

    MemoryLimits.Nominal nominal(Flow flow) {
        return type.limits().of(flow);
    }

    double nanos(double cycles) {
        return cycles * 1000 / clockMhz;
    }

    /** How many seconds a channel with this traffic gets to end its pass, and so to obey an UPDATE or a STOP. */
    long patience(Load load) {
        double pass = 0;
        for (Way way : load.mode().ways()) {
            pass = Math.max(
                    pass, slowestPass(load.sweep(way), nominal(load.mode().flow(way))));
        }
        return SHORTEST_WAIT + (long) Math.min(LONGEST_WAIT, PASS_MARGIN * pass);
    }

    /** The same for traffic that nothing is known of: a whole channel at the lowest rate that a file can name. */
    long patience(Ip.Channel channel) {
        Sweep slow = new Sweep(0, channel.size() / Sweep.MB, largestBurst(), 1, 0);
        return SHORTEST_WAIT + (long) Math.min(LONGEST_WAIT, slowestPass(slow, nominal(Flow.ONLY_READ)));
    }

    /** The pass is held back by the rate limit, by the memory (more so for short bursts), or by waiting for answers. */
    private double slowestPass(Sweep sweep, MemoryLimits.Nominal nominal) {
        double burst = (double) sweep.burstBytes();
        double speed = Math.min(
                sweep.busShare(beatBytes()) * bytesPerSecond(),
                burst / largestBurst() * Math.max(1, nominal.bandwidth().low()) * Sweep.MB);
        if (sweep.outstanding() > 0) {
            speed = Math.min(
                    speed,
                    burst
                            * sweep.outstanding()
                            * Clock.SECOND
                            / Math.max(1, nominal.latency().high()));
        }
        return sweep.blockBytes() / speed;
    }

    private double bytesPerSecond() {
        return MEGA * beatBytes() * clockMhz;
    }
}
