package org.xbtest.testcase.memory;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.xbtest.ip.memory.Sweep;
import org.xbtest.ip.memory.TrafficMode;
import org.xbtest.ip.memory.Way;
import org.xbtest.result.Decimals;
import org.xbtest.result.Track;

/**
 * An entry as one channel runs it, with its defaults filled in.
 *
 * @param requested MB/s; only reported
 * @param departures how it differs from the conditions that the card definition's limits hold for
 */
record Step(Track.Entry entry, Load load, Map<Way, Long> requested, List<String> departures) {
    TrafficMode mode() {
        return load.mode();
    }

    boolean has(Way way) {
        return mode().has(way);
    }

    Sweep sweep(Way way) {
        return load.sweep(way);
    }

    long bandwidth(Way way) {
        return Objects.requireNonNull(requested.get(way));
    }

    String settings() {
        StringJoiner text = new StringJoiner(", ");
        for (Way way : mode().ways()) {
            Sweep sweep = sweep(way);
            String name = way.prefix();
            text.add(name + "_rate " + Decimals.fixed(sweep.rate(), 6) + " %")
                    .add(name + "_bandwidth " + bandwidth(way) + " MB/s")
                    .add(name + "_start_addr " + sweep.startMb() + " MB")
                    .add(name + "_burst_size " + sweep.burstBytes() + " bytes")
                    .add(name + "_block_size " + sweep.blockMb() + " MB")
                    .add(name + "_outstanding " + sweep.outstanding());
        }
        return text.toString();
    }
}
