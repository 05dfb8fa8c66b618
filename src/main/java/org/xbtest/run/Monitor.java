package org.xbtest.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.Clock;
import org.xbtest.device.Sensor;
import org.xbtest.message.Message;
import org.xbtest.result.Event;
import org.xbtest.result.Events;
import org.xbtest.result.Table;
import org.xbtest.result.WallTime;
import org.xbtest.run.sensor.Sample;
import org.xbtest.run.sensor.SensorJudge;
import org.xbtest.run.sensor.SensorMessages;
import org.xbtest.run.sensor.SensorPlan;

/**
 * The {@code device_mgmt} task: a sample of all sensors each second, from before Verify until teardown has ended.
 *
 * <p>One thread reads, and may block in the driver for any length of time. Another only watches the first.
 */
public final class Monitor {
    private static final long FIRST_SAMPLE_TIMEOUT = 3 * Clock.SECOND;
    private static final int BLIND_SECONDS = 10;
    /** A sample older than this no longer says anything about the present. */
    private static final long FRESH = 5 * Clock.SECOND / 2;

    private static final List<String> COLUMNS =
            List.of("time (s)", "measurement ID", "measurement valid", "sensor reading duration (s)");

    private final SensorPlan plan;
    private final Clock clock;
    private final Events events;
    private final SensorJudge judge;
    private final Table table;
    private long startedAt;
    private boolean slowReported;
    private boolean blindReported;
    private volatile boolean running;
    private volatile @Nullable Sample latest;
    private volatile long readingSince = Long.MAX_VALUE;
    private volatile long temperatureSeenAt;
    private volatile boolean loaded;

    Monitor(SensorPlan plan, Clock clock, Events events) {
        this.plan = plan;
        this.clock = clock;
        this.events = events;
        this.judge = new SensorJudge(plan);
        this.table = new Table(
                "sensor.csv",
                Stream.concat(COLUMNS.stream(), plan.columns().stream()).toList(),
                true);
    }

    public SensorPlan plan() {
        return plan;
    }

    /** Empty before the first sample, and while the sensors are stalled. */
    public Optional<Sample> latest() {
        return Optional.ofNullable(latest).filter(sample -> clock.now() - sample.takenAt() <= FRESH);
    }

    /** While a load is on, the run is aborted once the card's temperature has been unreadable for 10 s. */
    public void setLoaded(boolean on) {
        loaded = on;
    }

    public boolean loaded() {
        return loaded;
    }

    /** Returns after the first sample, so that a card that is too hot already gets no load. */
    void start(Troubles troubles) {
        if (plan.writesCsv()) {
            events.publish(new Event.TableOpened(table));
        }
        if (plan.sensors().isEmpty()) {
            return;
        }
        plan.cardLimits().forEach(this::log);
        startedAt = clock.now();
        temperatureSeenAt = startedAt;
        running = true;
        events.log(SensorMessages.ORIGIN, RunMessages.STARTED.with(WallTime.now()));
        clock.start("sensors", () -> troubles.guard(SensorMessages.ORIGIN, () -> everySecond(0, this::sample)));
        clock.start(
                "sensor watch",
                () -> troubles.guard(SensorMessages.ORIGIN, () -> everySecond(Clock.SECOND / 2, this::watch)));
        clock.await(() -> latest != null, startedAt + FIRST_SAMPLE_TIMEOUT);
    }

    /** Does not wait for a read that is stalled; its result is dropped. */
    synchronized void stop() {
        if (running) {
            running = false;
            clock.wake();
            if (latest == null) {
                log(SensorMessages.NEVER_SAMPLED.message());
            }
            judge.conclude().forEach(this::log);
        }
    }

    private void everySecond(long phase, Runnable work) {
        long next = startedAt + phase;
        while (!clock.await(() -> !running, next)) {
            work.run();
            next += ((clock.now() - next) / Clock.SECOND + 1) * Clock.SECOND;
        }
    }

    private void sample() {
        long began = clock.now();
        readingSince = began;
        Map<Sensor, Sensor.Reading> readings = new HashMap<>(2 * plan.sensors().size());
        for (Sensor sensor : plan.sensors()) {
            readings.put(sensor, sensor.read());
        }
        readingSince = Long.MAX_VALUE;
        Sample previous = latest;
        accept(new Sample(previous == null ? 1 : previous.id() + 1, clock.now(), readings), began);
        if (previous == null) {
            clock.wake();
        }
    }

    private synchronized void accept(Sample sample, long began) {
        if (!running) {
            return;
        }
        if (plan.celsius(sample).isPresent()) {
            temperatureSeenAt = sample.takenAt();
        }
        judge.judge(sample).forEach(this::log);
        latest = sample;
        events.publish(new Event.SensorsRead(sample.id(), sample.valid(), plan.watts(sample), plan.celsius(sample)));
        if (plan.writesCsv()) {
            List<String> cells = new ArrayList<>(List.of(
                    Long.toString((began - startedAt) / Clock.SECOND),
                    Long.toString(sample.id()),
                    sample.valid() ? "OK" : "KO",
                    Long.toString((sample.takenAt() - began) / Clock.SECOND)));
            cells.addAll(plan.cells(sample));
            events.publish(new Event.RowAdded(table, cells));
        }
    }

    private synchronized void watch() {
        if (!running) {
            return;
        }
        long stalledFor = clock.now() - readingSince;
        if (stalledFor > FRESH) {
            judge.missed();
        }
        if (!slowReported && stalledFor >= plan.slowReadSeconds() * Clock.SECOND) {
            slowReported = true;
            log(SensorMessages.SLOW_READ.with(plan.slowReadSeconds()));
        }
        if (loaded && !blindReported && clock.now() - temperatureSeenAt >= BLIND_SECONDS * Clock.SECOND) {
            blindReported = true;
            log(SensorMessages.TEMPERATURE_LOST.with(BLIND_SECONDS));
        }
    }

    private void log(Message message) {
        events.log(SensorMessages.ORIGIN, message);
    }
}
