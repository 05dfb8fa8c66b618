package org.xbtest.testcase.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.xbtest.ip.memory.Way;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;

/** The table that the log shows at the end of an entry. */
final class ResultTable {
    private static final List<String> HEADER = List.of(
            "Channel",
            "Tag",
            "Write BW (MBps)",
            "Read BW (MBps)",
            "Write latency (ns)",
            "Read latency (ns)",
            "Data integ.");
    private static final List<Integer> WIDTHS = List.of(8, 10, 15, 14, 18, 17, 11);
    private static final String FAILED = "***";

    private ResultTable() {}

    static List<Message> lines(List<Tally> channels, boolean withCombined) {
        List<Message> lines = new ArrayList<>(List.of(line(HEADER)));
        for (Tally channel : channels) {
            lines.add(row(
                    Integer.toString(channel.plan().index()),
                    channel.plan().channel().tag(),
                    channel));
        }
        if (withCombined) {
            lines.add(row("combined", "all", new Combined(channels)));
        }
        return lines;
    }

    private static Message row(String name, String tag, Readings readings) {
        List<String> cells = new ArrayList<>(List.of(name, tag));
        for (Measure measure : Measure.values()) {
            for (Way way : Way.BOTH) {
                boolean failed = readings instanceof Tally channel
                        && (EntryCheck.outOfLimits(channel, measure, way)
                                || (measure == Measure.BANDWIDTH && channel.idleSeconds(way) > 0));
                cells.add(
                        readings.has(way)
                                ? (failed ? FAILED : "")
                                        + Decimals.fixed(measure.of(readings.average(way)), measure.places)
                                : "n/a");
            }
        }
        cells.add(readings.integrity().cell);
        return line(cells);
    }

    private static Message line(List<String> cells) {
        StringJoiner line = new StringJoiner(" | ");
        for (int i = 0; i < cells.size(); i++) {
            line.add(cells.get(i)
                    + " ".repeat(Math.max(0, WIDTHS.get(i) - cells.get(i).length())));
        }
        return MemoryMessages.TABLE_LINE.with(line);
    }
}
