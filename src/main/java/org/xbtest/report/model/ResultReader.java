package org.xbtest.report.model;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.xbtest.json.JsonRecords;
import org.xbtest.report.ResultDirectory;

/** Reads a result directory back: from {@code result.json}, or else from its log and CSV files. */
public final class ResultReader {
    public static final String RESULT = "result.json";

    private static final Pattern LINE = Pattern.compile(
            "(?:\\[?([ +]?)(\\d{1,12}\\.\\d{6})] )?(DEBUG|STATUS|INFO|WARNING|CRIT WARN|PASS|ERROR|FAILURE) * :: (\\w{3}_\\d{3}) :: (.*?) * :: (.*)");
    private static final Pattern MORE_HEADERS = Pattern.compile("([\\w\\[\\]:.-]+) :: (.*)");
    private static final int DEEPEST = 8;

    private ResultReader() {}

    /** The result directories at or below a path, in order. Links are not followed. */
    public static List<Path> find(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root.toRealPath(), DEEPEST)) {
            return paths.filter(path ->
                            List.of(RESULT, ResultDirectory.FULL_LOG).contains(String.valueOf(path.getFileName()))
                                    && Files.isRegularFile(path))
                    .map(path -> Objects.requireNonNull(path.getParent()))
                    .distinct()
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** A result from a log has no diagnosis yet. */
    public static RunResult read(Path directory) throws IOException {
        if (Files.isRegularFile(directory.resolve(RESULT))) {
            return JsonRecords.read(directory.resolve(RESULT), RunResult.class);
        }
        Collector collector = new Collector(measurement -> {});
        readLog(directory.resolve(ResultDirectory.FULL_LOG), collector);
        List<Path> tables;
        try (Stream<Path> files = Files.list(directory)) {
            tables = files.filter(file -> file.toString().endsWith(".csv") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
        // Several files repeat the sensors, each on its own time axis. One is enough.
        Optional<Path> sensors = Stream.of("/sensor.csv", "/power.csv", "_power.csv")
                .flatMap(end -> tables.stream().filter(file -> file.toString().endsWith(end)))
                .findFirst();
        for (Path table : tables) {
            readTable(table, sensors.equals(Optional.of(table)), collector.timelines());
        }
        return collector.result(Optional.empty());
    }

    private static void readLog(Path file, Collector collector) throws IOException {
        Double origin = null;
        double time = 0;
        long lines = 0;
        try (BufferedReader reader = new BufferedReader(open(file))) {
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                Matcher line = LINE.matcher(text);
                if (!line.matches()) {
                    continue;
                }
                lines++;
                boolean stamped = line.group(2) != null;
                if (stamped) {
                    double stamp = Double.parseDouble(line.group(2));
                    origin = origin == null ? stamp : origin;
                    time = line.group(1).isEmpty() ? stamp - origin : time + stamp;
                }
                List<String> headers = new ArrayList<>(List.of(line.group(5)));
                String rest = line.group(6);
                for (Matcher more = MORE_HEADERS.matcher(rest);
                        headers.size() < 3 && more.matches();
                        more.reset(rest)) {
                    headers.add(more.group(1));
                    rest = more.group(2);
                }
                collector.add(new RunResult.Line(
                        line.group(3), line.group(4), headers, rest, stamped ? Thinned.rounded(time) : null));
            }
        }
        if (lines == 0) {
            throw new IOException(file.getFileName() + " holds no log line");
        }
    }

    /** A row that was cut off, as by a crash, is passed over. */
    private static void readTable(Path file, boolean withSensors, Timelines timelines) throws IOException {
        String name = String.valueOf(file.getFileName());
        try (CSVParser rows = CSVFormat.DEFAULT
                .builder()
                .setLenientEof(true)
                .setTrailingData(true)
                .get()
                .parse(open(file))) {
            int width = -1;
            for (CSVRecord row : rows) {
                if (width < 0) {
                    width = row.size();
                    timelines.open(name, row.toList(), withSensors);
                    if (!timelines.wants(name)) {
                        return;
                    }
                } else if (row.size() == width) {
                    timelines.row(
                            name, Stream.concat(row.stream(), Stream.of("")).toList(), null);
                }
            }
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** Bytes that are not UTF-8 become a mark, not an error. */
    private static Reader open(Path file) throws IOException {
        return new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8);
    }
}
