package org.xbtest.testcase.power;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.Clock;
import org.xbtest.result.Decimals;
import org.xbtest.result.Table;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.run.sensor.Sample;
import org.xbtest.run.sensor.SensorPlan;

/** Follows the monitor's samples, and writes them to {@code power.csv}. */
final class Meter {
    /** The card refreshes its sensors once a second, so an earlier sample may still show the old load. */
    private static final long SENSOR_LAG = 5 * Clock.SECOND / 4;

    private static final int SILENT_SECONDS = 10;
    private static final List<String> COLUMNS = List.of(
            "Global time (s)", "Test", "Test time (s)", "Toggle rate (%)", "Measurement ID", "Measurement valid");

    private final Rig rig;
    private final Progress progress;
    private final Load load;
    private final SensorPlan sensors;
    private final Table table;
    private @Nullable Sample last;
    private boolean current;
    private long silentFor;

    Meter(Rig rig, Progress progress, Load load) {
        this.rig = rig;
        this.progress = progress;
        this.load = load;
        this.sensors = rig.monitor().plan();
        this.table = new Table(
                "power.csv",
                Stream.concat(COLUMNS.stream(), sensors.columns().stream()).toList(),
                true);
    }

    void open() {
        progress.open(table);
    }

    /** The next moment halfway between two samples. A second counted from there sees each sample exactly once. */
    long betweenSamples() {
        long now = rig.clock().now();
        long sampledAt = rig.monitor().latest().map(Sample::takenAt).orElse(now);
        return now + Math.floorMod(sampledAt + Clock.SECOND / 2 - now, Clock.SECOND);
    }

    /** To be called once a second. */
    Glance look() {
        Sample sample = rig.monitor().latest().orElse(null);
        current = sample != null;
        boolean isNew = sample != null && (last == null || last.id() != sample.id());
        silentFor = isNew ? 0 : silentFor + 1;
        if (!isNew && silentFor % SILENT_SECONDS == 0) {
            progress.log(PowerMessages.NO_NEW_SAMPLE.with(SILENT_SECONDS));
        }
        if (sample == null) {
            return Glance.NOTHING;
        }
        last = sample;
        boolean settled = sample.takenAt() - load.changedAt() >= SENSOR_LAG;
        return new Glance(isNew, settled, sensors.watts(sample), sensors.celsius(sample));
    }

    /**
     * Writes the sample last looked at; as KO if it is out of date.
     *
     * @param entry its number, or 0 outside the sequence
     */
    void row(int entry, long second) {
        if (last == null) {
            return;
        }
        List<String> cells = new ArrayList<>(List.of(
                Long.toString(rig.seconds()),
                Integer.toString(entry),
                Long.toString(second),
                Decimals.fixed(load.rate(), 1),
                Long.toString(last.id()),
                current && last.valid() ? "OK" : "KO"));
        cells.addAll(sensors.cells(last));
        progress.row(table, cells);
    }

    /** Logs and writes one second of the way to another toggle rate. */
    void rampSecond(int entry, double target, int second, Glance glance) {
        row(entry, 0);
        progress.log(PowerMessages.RAMPING.with(
                Decimals.fixed(target, 1),
                second,
                Decimals.fixed(glance.celsius(), 0),
                Decimals.fixed(glance.watts(), 1),
                Decimals.fixed(load.rate(), 1)));
    }
}
