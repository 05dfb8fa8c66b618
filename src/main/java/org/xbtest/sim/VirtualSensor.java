package org.xbtest.sim;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.xbtest.device.Clock;
import org.xbtest.device.Sensor;

/** A sensor of an in-process card. */
final class VirtualSensor implements Sensor {
    private final SensorChannel channel;
    private final Supplier<Firmware> firmware;
    private final Clock clock;

    VirtualSensor(SensorChannel channel, Supplier<Firmware> firmware, Clock clock) {
        this.channel = channel;
        this.firmware = firmware;
        this.clock = clock;
    }

    @Override
    public String label() {
        return channel.label();
    }

    @Override
    public Quantity quantity() {
        return channel.quantity();
    }

    @Override
    public OptionalDouble warningLimit() {
        return channel.limit(SensorChannel.WARNING);
    }

    @Override
    public OptionalDouble criticalLimit() {
        return channel.limit(SensorChannel.CRITICAL);
    }

    @Override
    public Reading read() {
        return firmware.get().read(channel).orElseGet(this::stall);
    }

    private Reading stall() {
        clock.sleepUntil(IpModel.NEVER);
        return Reading.without(Status.FAILED);
    }
}
