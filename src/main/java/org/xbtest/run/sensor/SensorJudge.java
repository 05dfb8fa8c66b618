package org.xbtest.run.sensor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Quantity;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id5;
import org.xbtest.message.Severity;
import org.xbtest.result.Decimals;

/** Turns samples into findings. Each finding is made once, and a reading that is not valid is never compared. */
public final class SensorJudge {
    private static final int TOLERATED_PERCENT = 10;

    private final SensorPlan plan;
    private final Set<Threshold> compared = new HashSet<>();
    private final Set<Threshold> crossed = new HashSet<>();
    private final Set<Sensor> pastWarning = new HashSet<>();
    private final Set<Sensor> pastCritical = new HashSet<>();
    private final Set<Sensor> withoutValue = new HashSet<>();
    private long samples;
    private long failedSamples;

    public SensorJudge(SensorPlan plan) {
        this.plan = plan;
    }

    public List<Message> judge(Sample sample) {
        samples++;
        failedSamples += sample.valid() ? 0 : 1;
        List<Message> findings = new ArrayList<>(0);
        for (Threshold threshold : plan.thresholds()) {
            sample.value(threshold.source()).ifPresent(value -> compare(threshold, value, findings));
        }
        for (Sensor sensor : plan.sensors()) {
            sample.reading(sensor).value().ifPresent(value -> compare(sensor, value, findings));
        }
        for (Source source : plan.monitored()) {
            for (Sensor sensor : source.sensors()) {
                Sensor.Status status = sample.reading(sensor).status();
                if (status != Sensor.Status.OK && withoutValue.add(sensor)) {
                    findings.add(SensorMessages.NO_VALUE.with(
                            source.kind().type(), SensorPlan.status(status), name(sensor.label(), sensor.quantity())));
                }
            }
        }
        return findings;
    }

    /** Counts a second in which a stalled read gave no sample. */
    public void missed() {
        samples++;
        failedSamples++;
    }

    /** What can only be said at the end. */
    public List<Message> conclude() {
        List<Message> findings = new ArrayList<>();
        for (Threshold threshold : plan.thresholds()) {
            if (!compared.contains(threshold)) {
                Source source = threshold.source();
                findings.add(SensorMessages.THRESHOLD_NEVER_CHECKED
                        .with(threshold.level().member(), name(source.label(), source.quantity()))
                        .as(threshold.level() == Threshold.Level.WARNING ? Severity.CRIT_WARN : Severity.ERROR));
            }
        }
        if (failedSamples > 0) {
            String percent = Decimals.fixed(100.0 * failedSamples / samples, 3);
            findings.add(
                    100 * failedSamples > TOLERATED_PERCENT * samples
                            ? SensorMessages.MANY_FAILED_SAMPLES.with(
                                    percent, TOLERATED_PERCENT, failedSamples, samples)
                            : SensorMessages.SOME_FAILED_SAMPLES.with(percent, 0, failedSamples, samples));
        }
        return findings;
    }

    private void compare(Threshold threshold, double value, List<Message> findings) {
        compared.add(threshold);
        boolean low = value < threshold.min().orElse(Double.NEGATIVE_INFINITY);
        boolean high = value > threshold.max().orElse(Double.POSITIVE_INFINITY);
        if ((low || high) && crossed.add(threshold)) {
            Source source = threshold.source();
            Id5 id = switch (threshold.level()) {
                case ABORT -> SensorMessages.ABORT_THRESHOLD;
                case ERROR -> SensorMessages.ERROR_THRESHOLD;
                case WARNING -> SensorMessages.WARNING_THRESHOLD;
            };
            findings.add(id.with(
                    source.kind().type(),
                    name(source.label(), source.quantity()),
                    amount(value, source.quantity()),
                    low ? "lower" : "greater",
                    amount((low ? threshold.min() : threshold.max()).orElseThrow(), source.quantity())));
        }
    }

    /** Reaching a limit counts, as it does for the driver's own alarms. */
    private void compare(Sensor sensor, double value, List<Message> findings) {
        double critical = sensor.criticalLimit().orElse(Double.POSITIVE_INFINITY);
        double warning = sensor.warningLimit().orElse(Double.POSITIVE_INFINITY);
        if (value >= critical && pastCritical.add(sensor)) {
            findings.add(ownLimit(SensorMessages.OWN_CRITICAL_LIMIT, sensor, value, critical));
        }
        if (value >= warning && pastWarning.add(sensor)) {
            findings.add(ownLimit(SensorMessages.OWN_WARNING_LIMIT, sensor, value, warning));
        }
    }

    private static Message ownLimit(Id3 id, Sensor sensor, double value, double limit) {
        Quantity quantity = sensor.quantity();
        return id.with(name(sensor.label(), quantity), amount(value, quantity), amount(limit, quantity));
    }

    private static String name(String label, Quantity quantity) {
        return label + " " + quantity.name().toLowerCase(Locale.ROOT);
    }

    private static String amount(double value, Quantity quantity) {
        String unit = switch (quantity) {
            case TEMPERATURE -> "deg C";
            case POWER -> "W";
            case VOLTAGE -> "V";
            case CURRENT -> "A";
        };
        return Decimals.fixed(value, 6) + " " + unit;
    }
}
