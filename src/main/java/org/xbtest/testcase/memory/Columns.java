package org.xbtest.testcase.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.xbtest.ip.memory.Way;
import org.xbtest.run.sensor.SensorPlan;

/** The header rows of the CSV files. */
final class Columns {
    private static final String TOTAL = "total write+read BW (MBps)";

    static final List<String> DETAIL = join(
            List.of(
                    "Global time (s)",
                    "Test",
                    "test mode",
                    "Measurement ID",
                    "live data integrity",
                    "data integrity",
                    "live " + TOTAL,
                    "average " + TOTAL),
            bothWays(
                    "live # BW (MBps)",
                    "average # BW (MBps)",
                    "live number of # bursts per second",
                    "average number of # bursts per second",
                    "live average # burst latency (ns)",
                    "average # burst latency (ns)"),
            List.of("Timestamp"));

    static final List<String> RESULT = join(
            List.of("Test", "duration (s)", "test mode", "data integrity", "average " + TOTAL),
            bothWays(
                    "# rate (%)",
                    "# bandwidth requested (MBps)",
                    "# start address offset (MB)",
                    "# end address offset (MB)",
                    "# burst size (Bytes)",
                    "# block size (MB)",
                    "maximum number of outstanding #s",
                    "AXI # data size (Bytes)",
                    "number of # transfers per burst",
                    "total number of # bursts per block",
                    "total number of # transfers per block",
                    "average # BW (MBps)",
                    "average number of # bursts per second",
                    "average # burst latency (ns)"),
            List.of());

    private Columns() {}

    static List<String> summary(List<ChannelPlan> channels) {
        List<String> averages =
                join(bothWays("average # BW (MBps)"), bothWays("average # burst latency (ns)"), List.of());
        List<String> columns = join(
                List.of("Test", "duration (s)", "test mode"),
                bothWays(
                        "# rate (%)",
                        "# bandwidth requested (MBps)",
                        "# start address offset (MB)",
                        "# burst size (Bytes)",
                        "# block size (MB)",
                        "maximum number of outstanding #s"),
                averages.stream().map(name -> "Combined " + name).toList());
        List<String> groups = new ArrayList<>();
        for (String name : averages) {
            groups.add("");
            channels.forEach(channel -> groups.add("Ch" + channel.index() + " " + name));
        }
        return join(columns, List.of("Combined data integrity", "Combined average " + TOTAL), groups);
    }

    static List<String> power(SensorPlan sensors) {
        return join(
                List.of("Global time (s)", "Test", "test mode", "Measurement ID"),
                List.of("write rate (%)", "read rate (%)", "Measurement valid"),
                sensors.columns());
    }

    /** All the names for writes, then all for reads; {@code #} stands for the direction. */
    private static List<String> bothWays(String... names) {
        return Way.BOTH.stream()
                .flatMap(way -> Stream.of(names).map(name -> name.replace("#", way.word())))
                .toList();
    }

    private static List<String> join(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
