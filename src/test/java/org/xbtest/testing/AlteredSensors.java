package org.xbtest.testing;

import java.util.List;
import java.util.OptionalDouble;
import org.xbtest.device.Bar;
import org.xbtest.device.Card;
import org.xbtest.device.CardInfo;
import org.xbtest.device.CardLock;
import org.xbtest.device.Clock;
import org.xbtest.device.Sensor;

/** A card whose sensors of one quantity are missing, or one of whose sensors is falsified. */
public record AlteredSensors(Card card, List<Sensor> sensors) implements Card {
    /** Gives the reading for a second of the run, from the true one. */
    public interface Alteration {
        Sensor.Reading read(long second, double value);
    }

    public static Card without(Card card, Sensor.Quantity quantity) {
        return new AlteredSensors(
                card,
                card.sensors().stream()
                        .filter(sensor -> sensor.quantity() != quantity)
                        .toList());
    }

    public static Card withPower(Card card, Alteration alteration) {
        return with(card, "Total_Power", alteration);
    }

    public static Card with(Card card, String label, Alteration alteration) {
        return new AlteredSensors(
                card,
                card.sensors().stream()
                        .map(sensor ->
                                sensor.label().equals(label) ? new Altered(sensor, card.clock(), alteration) : sensor)
                        .toList());
    }

    @Override
    public CardInfo info() {
        return card.info();
    }

    @Override
    public Clock clock() {
        return card.clock();
    }

    @Override
    public Bar bar(int index) {
        return card.bar(index);
    }

    @Override
    public CardLock lock() {
        return card.lock();
    }

    @Override
    public void close() {
        card.close();
    }

    private record Altered(Sensor real, Clock clock, Alteration alteration) implements Sensor {
        @Override
        public String label() {
            return real.label();
        }

        @Override
        public Quantity quantity() {
            return real.quantity();
        }

        @Override
        public OptionalDouble warningLimit() {
            return OptionalDouble.empty();
        }

        @Override
        public OptionalDouble criticalLimit() {
            return OptionalDouble.empty();
        }

        @Override
        public Reading read() {
            return alteration.read(
                    clock.now() / Clock.SECOND, real.read().value().orElseThrow());
        }
    }
}
