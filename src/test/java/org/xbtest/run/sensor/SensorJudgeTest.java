package org.xbtest.run.sensor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Quantity;
import org.xbtest.device.Sensor.Reading;
import org.xbtest.message.Message;

class SensorJudgeTest {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private record Fake(String label, Quantity quantity, OptionalDouble warningLimit, OptionalDouble criticalLimit)
            implements Sensor {
        @Override
        public Reading read() {
            throw new AssertionError("a verdict reads nothing");
        }
    }

    private final Sensor device =
            new Fake("Device", Quantity.TEMPERATURE, OptionalDouble.of(92), OptionalDouble.of(100));
    private final Sensor volts = new Fake("12V", Quantity.VOLTAGE, NONE, NONE);
    private final Sensor amperes = new Fake("12V", Quantity.CURRENT, NONE, NONE);
    private final List<Sensor> sensors = List.of(device, volts, amperes);
    private final List<Source> sources = Source.of(sensors);

    @ParameterizedTest
    @CsvSource({"91.9, ''", "92, MGT_900", "100, MGT_901 MGT_900"})
    void reachingAnOwnLimitCounts(double celsius, String ids) {
        assertThat(ids(judge().judge(sample(Reading.of(celsius), Reading.of(1)))))
                .isEqualTo(ids);
    }

    @ParameterizedTest
    @CsvSource({"WARNING, 2.01, MGT_005", "ERROR, 0.99, MGT_016", "ABORT, 2.01, MGT_019", "ABORT, 2, ''", "ABORT, 1, ''"
    })
    void aRailIsComparedByItsPowerAndOnlyOnce(Threshold.Level level, double current, String ids) {
        SensorJudge judge = judge(new Threshold(sources.get(1), level, OptionalDouble.of(12), OptionalDouble.of(24)));
        Sample sample = sample(Reading.of(40), Reading.of(current));
        assertThat(ids(judge.judge(sample))).isEqualTo(ids);
        assertThat(judge.judge(sample)).isEmpty();
    }

    @Test
    void anInvalidReadingTripsNoMinimumButAnUncheckedLimitFails() {
        SensorJudge judge = judge(new Threshold(sources.get(1), Threshold.Level.ABORT, OptionalDouble.of(12), NONE));
        assertThat(ids(judge.judge(sample(Reading.of(40), Reading.without(Sensor.Status.NO_DATA)))))
                .isEqualTo("ITF_175");
        assertThat(judge.conclude()).singleElement().asString().startsWith("ERROR MGT_903");
    }

    @ParameterizedTest
    @CsvSource({"9, MGT_024", "8, MGT_023"})
    void moreThanATenthOfFailedSamplesIsAnError(int good, String id) {
        SensorJudge judge = judge();
        judge.judge(sample(Reading.without(Sensor.Status.FAILED), Reading.of(1)));
        for (int i = 0; i < good; i++) {
            judge.judge(sample(Reading.of(40), Reading.of(1)));
        }
        assertThat(ids(judge.conclude())).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource({"27, MGT_024", "26, MGT_023"})
    void secondsWithoutASampleCountAsFailedSamples(int good, String id) {
        SensorJudge judge = judge();
        for (int i = 0; i < 3; i++) {
            judge.missed();
        }
        for (int i = 0; i < good; i++) {
            judge.judge(sample(Reading.of(40), Reading.of(1)));
        }
        assertThat(ids(judge.conclude())).isEqualTo(id);
    }

    private SensorJudge judge(Threshold... thresholds) {
        return new SensorJudge(
                new SensorPlan(sensors, sources, List.of(thresholds), Optional.empty(), Optional.empty(), false, 10));
    }

    private Sample sample(Reading temperature, Reading current) {
        return new Sample(1, 0, Map.of(device, temperature, volts, Reading.of(12), amperes, current));
    }

    private static String ids(List<Message> findings) {
        return findings.stream().map(Message::id).collect(Collectors.joining(" "));
    }
}
