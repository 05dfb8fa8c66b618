package org.xbtest.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.xbtest.design.Design;
import org.xbtest.device.Sensor;
import org.xbtest.json.JsonText;
import org.xbtest.message.Message;
import org.xbtest.report.LogLine;
import org.xbtest.result.Event;
import org.xbtest.result.Track;
import org.xbtest.run.Job;
import org.xbtest.run.Plan;
import org.xbtest.run.sensor.Threshold;

/** A plan as {@code xbtest check} shows it. */
record PlanView(Plan plan) {
    private static final Set<String> SETTINGS = Set.of("CMN_012", "CMN_013");
    private static final String ADDRESS_TABLE = "ETH_031";
    private static final int SHOWN_ENTRIES = 20;

    Map<String, Object> json(String card, Design design) {
        List<Object> tests = new ArrayList<>();
        for (Track track : plan.tracks()) {
            tests.add(JsonText.object(
                    "name", track.name(),
                    "seconds", seconds(track),
                    "entries",
                            track.entries().stream()
                                    .map(entry ->
                                            JsonText.object("seconds", entry.seconds(), "members", entry.members()))
                                    .toList(),
                    "lanes", lanes(track),
                    "settings", settings(track)));
        }
        return JsonText.object(
                "valid",
                true,
                "card",
                card,
                "design",
                design.name(),
                "total_seconds",
                totalSeconds(),
                "tests",
                tests,
                "sensor_limits",
                sensorLimits(),
                "warnings",
                warnings().map(note -> Reply.describe(note.message())).toList());
    }

    List<String> lines(String card, Design design) {
        List<String> lines =
                new ArrayList<>(List.of("The test is valid for " + card + " (design " + design.name() + ")."));
        for (Track track : plan.tracks()) {
            lines.add(track.name() + ": "
                    + (track.entries().isEmpty()
                            ? "always runs first"
                            : track.entries().size() + " entries, " + seconds(track) + " s"));
            track.entries().stream().limit(SHOWN_ENTRIES).forEach(entry -> lines.add("  {" + entry.members() + "}"));
            if (track.entries().size() > SHOWN_ENTRIES) {
                lines.add("  ...");
            }
            notes(track).filter(note -> note.id().equals(ADDRESS_TABLE)).forEach(note -> lines.add("  " + note.text()));
            // One line per member, with its value at each level that was looked at.
            Map<String, List<String>> values = new LinkedHashMap<>();
            settings(track)
                    .forEach((name, value) -> values.computeIfAbsent(name.split(" for ")[0], key -> new ArrayList<>())
                            .add(value));
            values.forEach((name, all) -> lines.add(
                    "  " + name + ": " + (Set.copyOf(all).size() == 1 ? all.get(0) : String.join(", ", all))));
        }
        sensorLimits().forEach(limit -> lines.add("Sensor limit: " + JsonText.compact(limit)));
        warnings().forEach(note -> lines.add(LogLine.plain(note)));
        lines.add("Total duration: " + totalSeconds() + " s, without ramps and resets");
        return lines;
    }

    /** Stages follow each other; within one, the longest sequence counts. */
    private long totalSeconds() {
        Map<Job.Stage, Long> longest = new EnumMap<>(Job.Stage.class);
        plan.jobs()
                .forEach(job -> job.tracks().forEach(track -> longest.merge(job.stage(), seconds(track), Math::max)));
        return longest.values().stream().mapToLong(Long::longValue).sum();
    }

    private List<Map<String, Object>> lanes(Track track) {
        return notes(track)
                .filter(note -> note.id().equals(ADDRESS_TABLE))
                .skip(1)
                .map(note -> note.text().strip().split("\\s*\\|\\s*"))
                .map(cells -> JsonText.object(
                        "lane",
                        Integer.valueOf(cells[0]),
                        "source",
                        cells[1],
                        "destination",
                        cells[2],
                        "enabled",
                        cells[3].equals("ENABLED")))
                .toList();
    }

    private Map<String, String> settings(Track track) {
        Map<String, String> settings = new LinkedHashMap<>();
        notes(track)
                .filter(note -> SETTINGS.contains(note.id()))
                .forEach(
                        note -> settings.put(note.values().get(0), note.values().get(1)));
        return settings;
    }

    private List<Map<String, Object>> sensorLimits() {
        List<Map<String, Object>> limits = new ArrayList<>();
        for (Threshold threshold : plan.sensors().thresholds()) {
            limits.add(JsonText.object(
                    "sensor",
                    threshold.source().label(),
                    "kind",
                    threshold.level().member(),
                    "min",
                    threshold.min(),
                    "max",
                    threshold.max()));
        }
        for (Sensor sensor : plan.sensors().sensors()) {
            if (sensor.warningLimit().isPresent() || sensor.criticalLimit().isPresent()) {
                limits.add(JsonText.object(
                        "sensor",
                        sensor.label(),
                        "kind",
                        sensor.quantity().name().toLowerCase(Locale.ROOT),
                        "warn_at",
                        sensor.warningLimit(),
                        "abort_at",
                        sensor.criticalLimit()));
            }
        }
        return limits;
    }

    private Stream<Message> notes(Track track) {
        return plan.notes().stream()
                .filter(note -> note.origin().equals(track.origin()))
                .map(Event.Logged::message);
    }

    private Stream<Event.Logged> warnings() {
        return plan.notes().stream().filter(note -> note.message().severity().isTrouble());
    }

    private static long seconds(Track track) {
        return track.entries().stream().mapToLong(Track.Entry::seconds).sum();
    }
}
