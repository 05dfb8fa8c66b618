package org.xbtest.sim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.Region;
import org.xbtest.device.Bar;
import org.xbtest.device.Clock;

/** A BAR of an in-process card: control blocks, and plain memory everywhere else. Each access takes virtual time. */
final class VirtualBar implements Bar {
    private static final long READ_TIME = 1000;
    private static final long WRITE_TIME = 250;

    /** How finely a change to memory is placed in time for the IPs that are reading it. */
    private static final long STORE_RESOLUTION = Clock.MILLISECOND;

    private final Region region;
    private final Memory memory;
    private final Hardware hardware;
    private final VirtualClock clock;
    private final List<ControlPort> ownPorts;
    private final List<ControlPort> cardPorts;
    private long nextAdvance;

    /** @param cardPorts those of all BARs: an IP may answer into another BAR than that of its control block */
    VirtualBar(Region region, Memory memory, Hardware hardware, VirtualClock clock, List<ControlPort> cardPorts) {
        this.region = region;
        this.memory = memory;
        this.hardware = hardware;
        this.clock = clock;
        this.cardPorts = cardPorts;
        ownPorts = cardPorts.stream().filter(port -> port.bar() == region.bar()).toList();
    }

    @Override
    public long size() {
        return region.size();
    }

    @Override
    public int read(long offset) {
        requireInside(offset, 1);
        synchronized (hardware) {
            if (hardware.isGone(spend(READ_TIME))) {
                return Hardware.ALL_ONES;
            }
            ControlPort port = portAt(offset);
            return port == null ? memory.read(offset) : port.read(offset);
        }
    }

    @Override
    public void write(long offset, int value) {
        requireInside(offset, 1);
        synchronized (hardware) {
            long now = spend(WRITE_TIME);
            if (hardware.isGone(now)) {
                return;
            }
            ControlPort port = portAt(offset);
            if (port != null) {
                port.write(offset, value, now);
                return;
            }
            if (now >= nextAdvance) {
                hardware.advance(now);
                nextAdvance = now + STORE_RESOLUTION;
            }
            memory.write(offset, value);
        }
    }

    private long spend(long nanos) {
        clock.spend(nanos);
        long now = clock.now();
        for (ControlPort port : cardPorts) {
            port.finishIfDue(now);
        }
        return now;
    }

    private @Nullable ControlPort portAt(long offset) {
        for (ControlPort port : ownPorts) {
            if (port.covers(offset)) {
                return port;
            }
        }
        return null;
    }
}
