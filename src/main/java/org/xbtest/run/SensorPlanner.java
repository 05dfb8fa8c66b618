package org.xbtest.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.xbtest.design.CardDefinition.SensorChoice;
import org.xbtest.device.Sensor;
import org.xbtest.json.Nearest;
import org.xbtest.json.Node;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.run.sensor.SensorMessages;
import org.xbtest.run.sensor.SensorPlan;
import org.xbtest.run.sensor.Source;
import org.xbtest.run.sensor.Threshold;

/** Resolves which sensors are monitored: the defaults, then the card definition's, then the test file's. */
final class SensorPlanner {
    private static final List<String> DEFAULT_RAILS = List.of("3V3_PEX", "12V_PEX", "12V_AUX", "VCCINT");
    private static final String DEFAULT_POWER = "Total_Power";
    private static final String DEFAULT_TEMPERATURE = "Device";
    private static final int DEFAULT_SLOW_READ_SECONDS = 10;

    private final Planning planning;
    private final List<Sensor> sensors;
    private final List<Source> sources;
    private final Set<Source> monitored = new LinkedHashSet<>();
    private final List<Threshold> thresholds = new ArrayList<>();
    private Optional<Source> cardPower;
    private Optional<Source> cardTemperature;

    SensorPlanner(List<Sensor> sensors, Planning planning) {
        this.planning = planning;
        this.sensors = sensors;
        this.sources = Source.of(sensors);
        this.cardPower = find(Source.Kind.CONSUMPTION, DEFAULT_POWER);
        this.cardTemperature = find(Source.Kind.THERMAL, DEFAULT_TEMPERATURE);
    }

    SensorPlan plan(Node task) {
        cardPower.ifPresent(monitored::add);
        cardTemperature.ifPresent(monitored::add);
        sources.stream()
                .filter(source -> source.kind() == Source.Kind.RAIL
                        && DEFAULT_RAILS.stream().anyMatch(source.label()::equalsIgnoreCase))
                .forEach(monitored::add);
        if (sensors.isEmpty()) {
            planning.note(SensorMessages.ORIGIN, SensorMessages.NO_SENSORS.message());
        } else {
            planning.design().card().sensors().forEach(this::addFromCardDefinition);
        }
        Set<String> named = new HashSet<>();
        for (Node entry : task.get("sensor").elements()) {
            Node id = entry.get("id");
            if (named.add(id.asText().toLowerCase(Locale.ROOT))) {
                addFromTestFile(entry);
            } else {
                planning.refuse(id, SensorMessages.REPEATED_SENSOR.with("test file", id.asText()));
            }
        }
        Settings settings = planning.settings(SensorMessages.ORIGIN, task);
        return new SensorPlan(
                sensors,
                monitored.stream().sorted(Comparator.comparing(Source::kind)).toList(),
                List.copyOf(thresholds),
                cardPower,
                cardTemperature,
                settings.flag("use_output_file", task.mentions("sensor")),
                settings.number("dump_duration_alarm", DEFAULT_SLOW_READ_SECONDS));
    }

    private void addFromCardDefinition(SensorChoice choice) {
        List<Source> found = find(choice.type(), choice.id());
        if (found.isEmpty()) {
            planning.problems().add(unknown(choice.type(), choice.id(), "card definition"));
            return;
        }
        monitored.addAll(found);
        if (choice.cardPower() && found.get(0).kind() != Source.Kind.THERMAL) {
            cardPower = Optional.of(found.get(0));
        }
        if (choice.cardTemperature() && found.get(0).kind() == Source.Kind.THERMAL) {
            cardTemperature = Optional.of(found.get(0));
        }
    }

    private void addFromTestFile(Node entry) {
        String type = entry.get("type").asText();
        String id = entry.get("id").asText();
        List<Source> found = find(type, id);
        if (found.isEmpty()) {
            planning.refuse(entry.get("id"), unknown(type, id, "test file"));
        } else {
            Id2 note = monitored.addAll(found) ? SensorMessages.NOW_MONITORED : SensorMessages.ALREADY_MONITORED;
            planning.note(SensorMessages.ORIGIN, note.with(type, id));
        }
        for (Threshold.Level level : Threshold.Level.values()) {
            Node range = entry.get(level.member());
            OptionalDouble min = optional(range.get("min"));
            OptionalDouble max = optional(range.get("max"));
            if (min.isPresent() && max.isPresent() && min.getAsDouble() > max.getAsDouble()) {
                planning.refuse(
                        range,
                        SensorMessages.MIN_ABOVE_MAX.with(level.member(), id, min.getAsDouble(), max.getAsDouble()));
            } else if (min.isPresent() || max.isPresent()) {
                found.forEach(source -> thresholds.add(new Threshold(source, level, min, max)));
            }
        }
    }

    private Message unknown(String type, String id, String fileKind) {
        List<String> labels = sources.stream()
                .filter(source -> source.kind().type().equals(type))
                .map(Source::label)
                .distinct()
                .toList();
        return SensorMessages.NO_SUCH_SENSOR.with(type, id, fileKind).advise(Nearest.advice(id, labels));
    }

    private List<Source> find(String type, String id) {
        return sources.stream().filter(source -> source.is(type, id)).toList();
    }

    private Optional<Source> find(Source.Kind kind, String id) {
        return find(kind.type(), id).stream()
                .filter(source -> source.kind() == kind)
                .findFirst();
    }

    private static OptionalDouble optional(Node number) {
        return number.exists() ? OptionalDouble.of(number.asDouble()) : OptionalDouble.empty();
    }
}
