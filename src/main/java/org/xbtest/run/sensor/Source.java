package org.xbtest.run.sensor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Quantity;

/** What a sensor id of a test file stands for: a temperature, a power figure, or a rail's voltage and current. */
public record Source(Kind kind, String label, List<Sensor> sensors) {
    /** In the order of the CSV columns. */
    public enum Kind {
        THERMAL,
        CONSUMPTION,
        RAIL;

        /** Its {@code type} in a test file. */
        public String type() {
            return this == THERMAL ? "thermal" : "electrical";
        }

        static Kind of(Quantity quantity) {
            return switch (quantity) {
                case TEMPERATURE -> THERMAL;
                case POWER -> CONSUMPTION;
                case VOLTAGE, CURRENT -> RAIL;
            };
        }
    }

    /** All the sources of a card. A label takes the place of its first sensor, of whatever quantity. */
    public static List<Source> of(List<Sensor> sensors) {
        Map<String, Map<Kind, List<Sensor>>> parts = new LinkedHashMap<>();
        for (Sensor sensor : sensors) {
            parts.computeIfAbsent(sensor.label(), label -> new EnumMap<>(Kind.class))
                    .computeIfAbsent(Kind.of(sensor.quantity()), kind -> new ArrayList<>())
                    .add(sensor);
        }
        List<Source> sources = new ArrayList<>();
        parts.forEach(
                (label, kinds) -> kinds.forEach((kind, own) -> sources.add(new Source(kind, label, List.copyOf(own)))));
        return sources;
    }

    public boolean is(String type, String id) {
        return kind.type().equals(type) && label.equalsIgnoreCase(id);
    }

    Optional<Sensor> sensor(Quantity quantity) {
        for (Sensor sensor : sensors) {
            if (sensor.quantity() == quantity) {
                return Optional.of(sensor);
            }
        }
        return Optional.empty();
    }

    /** What thresholds are compared with: for a rail, its power if it has both sensors, else the one it has. */
    Quantity quantity() {
        return sensor(Quantity.VOLTAGE).isPresent() && sensor(Quantity.CURRENT).isPresent()
                ? Quantity.POWER
                : sensors.get(0).quantity();
    }
}
