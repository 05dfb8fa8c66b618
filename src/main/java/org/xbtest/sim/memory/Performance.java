package org.xbtest.sim.memory;

import org.xbtest.design.Band;
import org.xbtest.design.MemoryLimits.Flow;
import org.xbtest.design.MemoryLimits.Nominal;
import org.xbtest.design.MemoryType;
import org.xbtest.device.Clock;

/**
 * How fast one type of memory is. At the card definition's nominal settings it is in the middle of each band. Speeds
 * are in bytes per nanosecond.
 */
public final class Performance {
    private static final double MIB_PER_SECOND = (double) (1 << 20) / Clock.SECOND;
    private static final int LARGEST_BURST_BYTES = 4096;
    private static final int LARGEST_BURST_BEATS = 128;

    /** The bus cycles lost between two bursts. */
    private static final int GAP_BEATS = 2;

    private final MemoryType type;
    private final double cyclesPerNano;

    public Performance(MemoryType type, int clockMhz) {
        this.type = type;
        cyclesPerNano = (double) clockMhz / Clock.MICROSECOND;
    }

    int beatBytes() {
        return Math.max(1, type.beatBytes());
    }

    boolean hasIds() {
        return type.axiThreads() > 1;
    }

    double cycles(double nanos) {
        return nanos * cyclesPerNano;
    }

    double busSpeed() {
        return beatBytes() * cyclesPerNano;
    }

    double latencyNanos(Flow flow) {
        return middle(type.limits().of(flow).latency());
    }

    /** The speed during a pass. */
    double speed(Flow flow, Shape shape) {
        Nominal nominal = type.limits().of(flow);
        long nominalBurst =
                nominal.burstBytes().orElse(Math.min(LARGEST_BURST_BYTES, LARGEST_BURST_BEATS * beatBytes()));
        double speed = nominalSpeed(flow) * efficiency(shape.burstBytes()) / efficiency(Math.max(1, nominalBurst));
        if (shape.outstanding() > 0) {
            // Little's law gives the bytes in flight that keep the memory busy. The nominal setting is enough.
            double needed = speed * latencyNanos(flow) + shape.burstBytes();
            if (nominal.outstanding() > 0) {
                needed = Math.min(needed, (double) nominal.outstanding() * nominalBurst);
            }
            speed *= Math.min(1, (double) shape.outstanding() * shape.burstBytes() / needed);
        }
        return Math.min(speed, Math.min(busSpeed(), shape.burstsPerCycle() * shape.burstBytes() * cyclesPerNano));
    }

    private double nominalSpeed(Flow flow) {
        // An alternating direction has the bus for only its share of the time, and its band is the mean over all of it.
        return switch (flow) {
            case ALTERNATE_WRITE -> mean(flow) * (1 + mean(Flow.ONLY_WRITE) / mean(Flow.ONLY_READ));
            case ALTERNATE_READ -> mean(flow) * (1 + mean(Flow.ONLY_READ) / mean(Flow.ONLY_WRITE));
            default -> mean(flow);
        };
    }

    private double mean(Flow flow) {
        return Math.max(1, middle(type.limits().of(flow).bandwidth())) * MIB_PER_SECOND;
    }

    private double efficiency(long burstBytes) {
        return burstBytes / (burstBytes + (double) GAP_BEATS * beatBytes());
    }

    private static double middle(Band band) {
        return (band.low() + band.high()) / 2.0;
    }
}
