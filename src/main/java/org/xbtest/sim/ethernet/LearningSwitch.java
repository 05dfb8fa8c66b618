package org.xbtest.sim.ethernet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.MacAddress;

/**
 * A switch with a port for every lane, each at that lane's rate and FEC.
 *
 * <p>It knows the source address of a lane that has frames to send for as long as that lane's link is up. So it has
 * learnt it even before the first frame, and two IPs that start a moment apart flood nothing. A lane that only listens
 * is never learnt.
 */
final class LearningSwitch {
    private static final int LONGEST_FRAME = 9216;

    private final List<Lane> lanes;

    LearningSwitch(List<Lane> lanes) {
        this.lanes = lanes;
    }

    void forward(Lane sender, Burst sent) {
        if (!isConnected(sender)) {
            return;
        }
        Burst burst = sent.upTo(LONGEST_FRAME);
        Lane known = burst.isForGroup() ? null : portOf(burst.destination());
        for (Lane port : lanes) {
            if (port != sender && isConnected(port) && (known == null || port == known)) {
                port.receive(withinCapacity(burst, port));
            }
        }
    }

    private @Nullable Lane portOf(MacAddress address) {
        for (Lane port : lanes) {
            if (isConnected(port)
                    && port.hasFramesToSend()
                    && port.settings().source().equals(address)) {
                return port;
            }
        }
        return null;
    }

    private static boolean isConnected(Lane port) {
        return port.isLinkUp() && !port.settings().localLoopback();
    }

    /** A 10G port cannot carry all that a 25G one may send. */
    private static Burst withinCapacity(Burst burst, Lane port) {
        double share = port.settings().rate().gbps() / burst.script().gbps();
        return share >= 1 ? burst : burst.first((long) ((burst.to() - burst.from()) * share));
    }
}
