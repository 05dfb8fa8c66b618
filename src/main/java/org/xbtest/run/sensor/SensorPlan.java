package org.xbtest.run.sensor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Quantity;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;

/**
 * What is watched in a run.
 *
 * @param sensors all of the card's; each is held to its own limits
 * @param monitored the sources that have CSV columns, in column order
 * @param slowReadSeconds how long one sample may take before it draws a warning
 */
public record SensorPlan(
        List<Sensor> sensors,
        List<Source> monitored,
        List<Threshold> thresholds,
        Optional<Source> cardPower,
        Optional<Source> cardTemperature,
        boolean writesCsv,
        long slowReadSeconds) {
    /** What AMD's files hold where a rail has no such sensor. */
    private static final String ABSENT = "0.0";

    public OptionalDouble watts(Sample sample) {
        return cardPower.isPresent() ? sample.value(cardPower.get()) : OptionalDouble.empty();
    }

    public OptionalDouble celsius(Sample sample) {
        return cardTemperature.isPresent() ? sample.value(cardTemperature.get()) : OptionalDouble.empty();
    }

    /** The upper limits on the card's power and temperature, for the log and the charts. */
    public List<Message> cardLimits() {
        List<Message> limits = new ArrayList<>();
        for (Source source :
                Stream.concat(cardPower.stream(), cardTemperature.stream()).toList()) {
            BiConsumer<String, OptionalDouble> add =
                    (level, limit) -> limit.ifPresent(value -> limits.add(SensorMessages.CARD_LIMIT.with(
                            level, source.quantity().name().toLowerCase(Locale.ROOT), Decimals.fixed(value, 1))));
            source.sensor(source.quantity()).ifPresent(sensor -> {
                add.accept("warning", sensor.warningLimit());
                add.accept("abort", sensor.criticalLimit());
            });
            thresholds.stream()
                    .filter(threshold -> threshold.source().equals(source))
                    .forEach(threshold ->
                            add.accept(threshold.level().name().toLowerCase(Locale.ROOT), threshold.max()));
        }
        return limits;
    }

    /** The sensor columns that end every CSV file which has them. */
    public List<String> columns() {
        List<String> columns = new ArrayList<>();
        for (Source source : monitored) {
            for (Quantity quantity : shown(source)) {
                String name = source.label() + " " + quantity.name().toLowerCase(Locale.ROOT);
                columns.addAll(List.of(name, name + " status"));
            }
            if (source.kind() == Source.Kind.RAIL) {
                columns.add(source.label() + " power");
            }
        }
        return columns;
    }

    /** The cells under {@link #columns}. Where the status is not OK, the number before it is only a filler. */
    public List<String> cells(Sample sample) {
        List<String> cells = new ArrayList<>();
        for (Source source : monitored) {
            for (Quantity quantity : shown(source)) {
                Optional<Sensor.Reading> reading = source.sensor(quantity).map(sample::reading);
                cells.add(reading.map(read -> Decimals.fixed(read.value().orElse(0), 6))
                        .orElse(ABSENT));
                cells.add(reading.map(read -> status(read.status())).orElse(""));
            }
            if (source.kind() == Source.Kind.RAIL) {
                cells.add(
                        source.quantity() == Quantity.POWER
                                ? Decimals.fixed(sample.value(source).orElse(0), 6)
                                : ABSENT);
            }
        }
        return cells;
    }

    static String status(Sensor.Status status) {
        return switch (status) {
            case NOT_APPLICABLE -> "N/A";
            case FAILED -> Sensor.Status.INVALID.name();
            default -> status.name();
        };
    }

    private static List<Quantity> shown(Source source) {
        return source.kind() == Source.Kind.RAIL
                ? List.of(Quantity.CURRENT, Quantity.VOLTAGE)
                : List.of(source.quantity());
    }
}
