package org.xbtest.testcase.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.xbtest.result.Table;
import org.xbtest.run.Progress;
import org.xbtest.run.Rig;
import org.xbtest.run.sensor.Sample;
import org.xbtest.run.sensor.SensorPlan;

/** The CSV files of one IP. */
final class MemoryTables {
    /** The files of one channel, or the combined ones. */
    private record Pair(Table detail, Table result) {
        static Pair named(String stem) {
            return new Pair(
                    new Table(stem + "_detail.csv", Columns.DETAIL, true),
                    new Table(stem + "_result.csv", Columns.RESULT, false));
        }
    }

    private final MemoryPlan plan;
    private final Rig rig;
    private final Progress progress;

    /** One per channel, then the combined one if there is one. */
    private final List<Pair> pairs = new ArrayList<>();

    private final Table summary;
    private final Table power;
    private List<String> sensorCells;

    MemoryTables(MemoryPlan plan, Rig rig) {
        this.plan = plan;
        this.rig = rig;
        this.progress = rig.progress(plan.track());
        String type = "memory_" + plan.bus().type().name();
        String label = plan.label().toLowerCase(Locale.ROOT);
        for (ChannelPlan channel : plan.channels()) {
            String tag = channel.channel().tag().toLowerCase(Locale.ROOT);
            pairs.add(Pair.named("memory_" + (plan.multiChannel() ? tag + "_ch_" + channel.index() : label)));
        }
        if (plan.multiChannel()) {
            pairs.add(Pair.named(type + "_combined"));
        }
        SensorPlan sensors = rig.monitor().plan();
        summary = new Table(type + "_mc_summary.csv", Columns.summary(plan.channels()), false);
        power = new Table(
                type + (plan.multiChannel() ? "" : "_" + label) + "_power.csv", Columns.power(sensors), false);
        sensorCells = Collections.nCopies(sensors.columns().size(), "");
    }

    void open() {
        for (Pair pair : pairs) {
            progress.open(pair.detail());
            progress.open(pair.result());
        }
        if (plan.multiChannel()) {
            progress.open(summary);
        }
        progress.open(power);
    }

    /** The makers of an entry's rows, in the order of the files. The last one speaks for the whole IP. */
    List<EntryRows> rowsOf(int number, List<Tally> channels) {
        int beatBytes = plan.bus().beatBytes();
        List<EntryRows> rows = new ArrayList<>();
        channels.forEach(channel -> rows.add(new EntryRows(number, channel.step(), channel, false, beatBytes)));
        if (plan.multiChannel()) {
            Step first = channels.get(0).step();
            boolean mixed = channels.stream()
                    .anyMatch(channel ->
                            channel.plan().ownSequence() || !channel.step().equals(first));
            rows.add(new EntryRows(number, first, new Combined(channels), mixed, beatBytes));
        }
        return rows;
    }

    void addSample(List<EntryRows> rows, long sample, int hardwareSecond) {
        String time = Long.toString(rig.seconds());
        String id = Long.toString(sample);
        String stamp = Integer.toString(hardwareSecond);
        for (int i = 0; i < rows.size(); i++) {
            progress.row(pairs.get(i).detail(), rows.get(i).detail(time, id, stamp));
        }
        // While the sensors are stalled, their last values are repeated and marked KO.
        Optional<Sample> sensors = rig.monitor().latest();
        sensors.ifPresent(latest -> sensorCells = rig.monitor().plan().cells(latest));
        progress.row(
                power,
                rows.get(rows.size() - 1)
                        .power(time, id, sensors.filter(Sample::valid).isPresent(), sensorCells));
    }

    void addResult(List<EntryRows> rows, List<Tally> channels) {
        for (int i = 0; i < rows.size(); i++) {
            progress.row(pairs.get(i).result(), rows.get(i).result());
        }
        if (plan.multiChannel()) {
            progress.row(summary, rows.get(rows.size() - 1).summary(channels));
        }
    }
}
