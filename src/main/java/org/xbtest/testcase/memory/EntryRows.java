package org.xbtest.testcase.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.xbtest.ip.memory.Sweep;
import org.xbtest.ip.memory.Way;
import org.xbtest.result.Decimals;

/**
 * The CSV rows of one entry, for one channel or for all combined.
 *
 * @param mixed whether the channels run different steps, so that no one step's settings can be shown
 */
record EntryRows(int number, Step step, Readings readings, boolean mixed, int beatBytes) {
    private static final String ABSENT = "n/a";
    private static final String MIXED = "OVR";

    List<String> detail(String time, String sample, String hardwareSecond) {
        List<String> cells = new ArrayList<>(Columns.DETAIL.size());
        Collections.addAll(
                cells,
                time,
                Integer.toString(number),
                mode(),
                sample,
                readings.liveIntegrity().cell,
                readings.integrity().cell,
                total(readings::live),
                total(readings::average));
        for (Way way : Way.BOTH) {
            if (readings.has(way)) {
                Figures live = readings.live(way);
                Figures average = readings.average(way);
                Collections.addAll(
                        cells,
                        Decimals.fixed(live.bandwidth(), 3),
                        Decimals.fixed(average.bandwidth(), 3),
                        Decimals.fixed(live.bursts(), 0),
                        Decimals.fixed(average.bursts(), 3),
                        Decimals.fixed(live.latency(), 3),
                        Decimals.fixed(average.latency(), 3));
            } else {
                Collections.addAll(cells, ABSENT, ABSENT, ABSENT, ABSENT, ABSENT, ABSENT);
            }
        }
        cells.add(hardwareSecond);
        return cells;
    }

    List<String> result() {
        List<String> cells = start();
        Collections.addAll(cells, readings.integrity().cell, total(readings::average));
        for (Way way : Way.BOTH) {
            Collections.addAll(
                    cells,
                    rate(way),
                    requested(way),
                    setting(way, Sweep::startMb),
                    setting(way, Sweep::lastMb),
                    setting(way, Sweep::burstBytes),
                    setting(way, Sweep::blockMb),
                    setting(way, Sweep::outstanding),
                    readings.has(way) ? Integer.toString(beatBytes) : ABSENT,
                    setting(way, sweep -> sweep.burstBytes() / beatBytes),
                    setting(way, sweep -> sweep.blockBytes() / sweep.burstBytes()),
                    setting(way, sweep -> sweep.blockBytes() / beatBytes),
                    average(readings, way, Figures::bandwidth, 3),
                    average(readings, way, Figures::bursts, 0),
                    average(readings, way, Figures::latency, 3));
        }
        return cells;
    }

    List<String> summary(List<Tally> channels) {
        List<String> cells = start();
        for (Way way : Way.BOTH) {
            Collections.addAll(
                    cells,
                    rate(way),
                    requested(way),
                    setting(way, Sweep::startMb),
                    setting(way, Sweep::burstBytes),
                    setting(way, Sweep::blockMb),
                    setting(way, Sweep::outstanding));
        }
        List<String> groups = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            for (Way way : Way.BOTH) {
                cells.add(average(readings, way, measure::of, 3));
                groups.add("");
                channels.forEach(channel -> groups.add(average(channel, way, measure::of, 3)));
            }
        }
        Collections.addAll(cells, readings.integrity().cell, total(readings::average));
        cells.addAll(groups);
        return cells;
    }

    List<String> power(String time, String sample, boolean valid, List<String> sensors) {
        List<String> cells = new ArrayList<>(List.of(
                time, Integer.toString(number), mode(), sample, rate(Way.WRITE), rate(Way.READ), valid ? "OK" : "KO"));
        cells.addAll(sensors);
        return cells;
    }

    private List<String> start() {
        return new ArrayList<>(
                List.of(Integer.toString(number), Long.toString(step.entry().seconds()), mode()));
    }

    private String mode() {
        return mixed ? MIXED : step.mode().word();
    }

    private String total(Function<Way, Figures> figures) {
        return Decimals.fixed(
                figures.apply(Way.WRITE).bandwidth() + figures.apply(Way.READ).bandwidth(), 3);
    }

    private String rate(Way way) {
        return shown(way, () -> Decimals.fixed(step.sweep(way).rate(), 6));
    }

    private String requested(Way way) {
        return shown(way, () -> Long.toString(step.bandwidth(way)));
    }

    private String setting(Way way, ToLongFunction<Sweep> value) {
        return shown(way, () -> Long.toString(value.applyAsLong(step.sweep(way))));
    }

    private String shown(Way way, Supplier<String> setting) {
        if (!readings.has(way)) {
            return ABSENT;
        }
        return mixed ? MIXED : setting.get();
    }

    private static String average(Readings of, Way way, ToDoubleFunction<Figures> value, int places) {
        return of.has(way) ? Decimals.fixed(value.applyAsDouble(of.average(way)), places) : ABSENT;
    }
}
