package org.xbtest.testcase.memory;

import java.util.List;
import org.xbtest.design.Ip;
import org.xbtest.result.Track;

/**
 * The test of one memory IP.
 *
 * @param label for a single-channel IP, its tag, made unique within the type
 * @param channels the enabled ones, ascending
 */
record MemoryPlan(Track track, Ip ip, Bus bus, String label, List<ChannelPlan> channels) {
    boolean multiChannel() {
        return bus.type().multiChannel();
    }
}
