package org.xbtest.sim;

import java.util.Optional;
import java.util.Set;
import org.xbtest.device.CardInfo;
import org.xbtest.device.Sensor.Reading;
import org.xbtest.device.Sensor.Status;

/** What the card's management firmware reports at one moment. Immutable, so any thread may look at it. */
final class Firmware {
    private static final String NO_FIRMWARE = "NO_AMC";

    private final boolean answers;
    private final double watts;
    private final double warmth;
    private final Set<String> dead;
    private final Set<String> stalled;

    /** @param dead labels, as are those in {@code stalled} */
    Firmware(boolean answers, double watts, double warmth, Set<String> dead, Set<String> stalled) {
        this.answers = answers;
        this.watts = watts;
        this.warmth = warmth;
        this.dead = dead;
        this.stalled = stalled;
    }

    String state() {
        return answers ? CardInfo.READY : NO_FIRMWARE;
    }

    /** Empty if the read never returns. */
    Optional<Reading> read(SensorChannel channel) {
        if (!answers) {
            return Optional.of(Reading.without(Status.FAILED));
        }
        if (stalled.contains(channel.label())) {
            return Optional.empty();
        }
        return Optional.of(
                dead.contains(channel.label())
                        ? Reading.without(Status.NO_DATA)
                        : Reading.of(V80Sensors.value(channel, watts, warmth)));
    }
}
