package org.xbtest.testcase.memory;

import java.util.Map;
import java.util.Objects;
import org.xbtest.ip.memory.Sweep;
import org.xbtest.ip.memory.TrafficMode;
import org.xbtest.ip.memory.Way;

/** What a channel is told to do: a mode, and a sweep for each of its directions. */
record Load(TrafficMode mode, Map<Way, Sweep> sweeps) {
    Sweep sweep(Way way) {
        return Objects.requireNonNull(sweeps.get(way));
    }
}
