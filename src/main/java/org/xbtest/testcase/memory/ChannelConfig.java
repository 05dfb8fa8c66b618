package org.xbtest.testcase.memory;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.xbtest.design.Band;
import org.xbtest.design.MemoryLimits.Flow;
import org.xbtest.ip.memory.Way;

/**
 * The members of a channel, but for its sequence.
 *
 * @param patterns the two words to write in turn; empty for PRBS
 */
record ChannelConfig(
        boolean disabled,
        boolean prewrites,
        boolean checksData,
        boolean rotatesIds,
        List<Integer> patterns,
        Limits bandwidth,
        Limits latency) {
    enum When {
        ALWAYS,
        IF_NOMINAL,
        NEVER
    }

    record Limits(When when, Map<Flow, Band> bands) {
        boolean applyTo(Step step) {
            return when == When.ALWAYS
                    || (when == When.IF_NOMINAL && step.departures().isEmpty());
        }

        Band band(Step step, Way way) {
            return Objects.requireNonNull(bands.get(step.mode().flow(way)));
        }
    }

    Limits limits(Measure measure) {
        return measure == Measure.BANDWIDTH ? bandwidth : latency;
    }

    boolean checksDataIn(Step step) {
        return checksData && step.has(Way.READ);
    }

    boolean checksAnythingIn(Step step) {
        return checksDataIn(step) || bandwidth.applyTo(step) || latency.applyTo(step);
    }
}
