package org.xbtest.report.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers power, temperature and bandwidth over time. */
final class Timelines {
    static final String POWER = "power";
    static final String TEMPERATURE = "temperature";

    private static final Pattern MEMORY_DETAIL =
            Pattern.compile("memory_(?!.*_ch_\\d+_detail)(.+?)(?:_combined)?_detail\\.csv");

    private final Map<String, Thinned> series = new LinkedHashMap<>();
    private final Map<String, List<Feed>> feeds = new HashMap<>();

    /** One column of a table that feeds a series. A column number of -1 stands for none. */
    private record Feed(Thinned series, int time, int value, int status) {}

    Thinned power() {
        return named(POWER, "W");
    }

    Thinned temperature() {
        return named(TEMPERATURE, "\u00b0C");
    }

    /** @param memory a type's name, or the tag of a single-channel bank */
    Thinned memory(String memory) {
        return named(memory.toUpperCase(Locale.ROOT) + " bandwidth", "MiB/s");
    }

    /** @param withSensors whether to take power and temperature from it, for want of the samples themselves */
    void open(String file, List<String> columns, boolean withSensors) {
        int time = Math.max(columns.indexOf("Global time (s)"), columns.indexOf("time (s)"));
        List<Feed> found = new ArrayList<>();
        Matcher memory = MEMORY_DETAIL.matcher(file);
        if (memory.matches()) {
            found.add(new Feed(memory(memory.group(1)), time, columns.indexOf("live total write+read BW (MBps)"), -1));
        } else if (file.equals("dma_detail.csv") || file.equals("mmio_detail.csv")) {
            boolean dma = file.startsWith("dma");
            for (String way : List.of("write", "read")) {
                Thinned own = named((dma ? "DMA " : "MMIO ") + way + " bandwidth", dma ? "MiB/s" : "KiB/s");
                found.add(new Feed(own, -1, columns.indexOf("live " + way + (dma ? " BW (MBps)" : " BW (kBps)")), -1));
            }
        } else if (withSensors && time >= 0) {
            int watts = columns.indexOf("Total_Power power");
            int celsius = columns.indexOf("Device temperature");
            found.add(new Feed(power(), time, watts, watts + 1));
            found.add(new Feed(temperature(), time, celsius, celsius + 1));
        }
        feeds.put(file, found.stream().filter(feed -> feed.value() >= 0).toList());
    }

    boolean wants(String file) {
        return !feeds.getOrDefault(file, List.of()).isEmpty();
    }

    /** @param now for a table without a time column; absent when it is read back from a file */
    void row(String file, List<String> cells, @Nullable Double now) {
        for (Feed feed : feeds.getOrDefault(file, List.of())) {
            if (feed.status() < 0 || cells.get(feed.status()).startsWith("OK")) {
                double time =
                        feed.time() >= 0 ? Numbers.of(cells.get(feed.time())).orElse(-1) : now == null ? -1 : now;
                Numbers.of(cells.get(feed.value()))
                        .ifPresent(value -> feed.series().add(time, value));
            }
        }
    }

    List<RunResult.Series> series() {
        return series.values().stream()
                .map(Thinned::series)
                .filter(one -> !one.times().isEmpty())
                .toList();
    }

    private Thinned named(String name, String unit) {
        return series.computeIfAbsent(name, key -> new Thinned(name, unit));
    }
}
