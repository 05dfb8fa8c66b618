package org.xbtest.testcase.gtmac;

import java.util.List;
import org.xbtest.design.Ip;
import org.xbtest.ip.mac.LinkMode;
import org.xbtest.ip.mac.SliceImage;
import org.xbtest.result.Track;

/**
 * One GT MAC IP, resolved.
 *
 * @param utilisation the global one
 */
record PortPlan(Ip ip, int gt, Track track, List<LanePlan> lanes, int utilisation) {
    List<LanePlan> enabledLanes() {
        return lanes.stream().filter(LanePlan::enabled).toList();
    }

    int[] image(LinkMode mode) {
        return SliceImage.of(lanes.stream().map(LanePlan::setup).toList(), mode, utilisation);
    }
}
