package org.xbtest.sim.memory;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.MemoryLimits.Flow;
import org.xbtest.ip.map.MemoryRegisters;

/** What a channel does from one update to the next. A direction that the mode lacks is null. */
record Traffic(@Nullable Sweep writes, @Nullable Sweep reads) {
    static final Traffic NONE = new Traffic(null, null);

    /** A pass at a rate of 0 never ends. This stands for its length, and leaves room to add times to it. */
    private static final long ENDLESS = Long.MAX_VALUE / 8;

    static Traffic begin(int mode, Shape write, Shape read, Performance memory, Defects defects, long now) {
        BiFunction<Flow, Shape, Sweep> alone = (flow, shape) -> {
            double nanos = shape.bytes() / (memory.speed(flow, shape) * defects.speed());
            long length = Math.max(1, Math.min(ENDLESS, Math.round(nanos)));
            double latency = memory.cycles(memory.latencyNanos(flow) * defects.latency());
            return new Sweep(shape, latency, now, length, length, Long.MAX_VALUE);
        };
        return switch (mode) {
            case MemoryRegisters.ONLY_WRITE -> new Traffic(alone.apply(Flow.ONLY_WRITE, write), null);
            case MemoryRegisters.ONLY_READ -> new Traffic(null, alone.apply(Flow.ONLY_READ, read));
            case MemoryRegisters.SIMULTANEOUS ->
                new Traffic(alone.apply(Flow.SIMULTANEOUS_WRITE, write), alone.apply(Flow.SIMULTANEOUS_READ, read));
            default -> inTurns(alone.apply(Flow.ALTERNATE_WRITE, write), alone.apply(Flow.ALTERNATE_READ, read));
        };
    }

    private static Traffic inTurns(Sweep write, Sweep read) {
        long period = write.length() + read.length();
        long turn = write.first() + write.length();
        return new Traffic(
                new Sweep(write.shape(), write.latencyCycles(), write.first(), write.length(), period, write.last()),
                new Sweep(read.shape(), read.latencyCycles(), turn, read.length(), period, read.last()));
    }

    Traffic finishing(long now) {
        return new Traffic(writes == null ? null : writes.finishing(now), reads == null ? null : reads.finishing(now));
    }

    /** When the last pass of either direction has ended. */
    long end() {
        return Math.max(writes == null ? 0 : writes.last(), reads == null ? 0 : reads.last());
    }

    double meanSpeed() {
        return (writes == null ? 0 : writes.meanSpeed()) + (reads == null ? 0 : reads.meanSpeed());
    }
}
