package org.xbtest.sim;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Reading;

/** The files through which a served card's firmware shows itself. A reader never sees one half written. */
final class HwmonFiles {
    private static final List<String> LIMIT_SUFFIXES = List.of("max", "lcrit", "crit");
    private static final String VALID = "Sensor Present and Valid\n";
    private static final String NO_DATA = "Data Not Available\n";

    /** A plain file cannot refuse a read. An empty one is the nearest thing. */
    private static final String UNREADABLE = "";

    private static final String BLOCKING = "a FIFO that nobody writes to";

    private final Path hwmon;
    private final Path device;
    private final Map<String, String> shown = new HashMap<>();

    /** Files are prepared in the device's folder, because AMD's library rejects unknown names in the hwmon one. */
    HwmonFiles(Path hwmon, Path device, SimSetup setup) throws IOException {
        this.hwmon = hwmon;
        this.device = device;
        for (SensorChannel channel : V80Sensors.CHANNELS) {
            show(hwmon, channel.filePrefix() + "label", channel.label() + "\n");
            for (int level = 0; level < channel.limits().size(); level++) {
                show(
                        hwmon,
                        channel.filePrefix() + LIMIT_SUFFIXES.get(level),
                        channel.inFileUnits(channel.limits().get(level)) + "\n");
            }
            if (setup.has(Fault.STALLED_SENSOR, channel.label())) {
                makeFifo(fifoFor(channel.filePrefix() + "input"));
            }
        }
    }

    /** Rewrites only what has changed. */
    void show(Firmware firmware) throws IOException {
        show(device, "dev_state", firmware.state() + "\n");
        for (SensorChannel channel : V80Sensors.CHANNELS) {
            Optional<Reading> reading = firmware.read(channel);
            // The status goes first: a host reads it last, and so never takes a dead sensor's 0 for a value.
            show(
                    hwmon,
                    channel.filePrefix() + "status",
                    reading.map(HwmonFiles::status).orElse(VALID));
            show(
                    hwmon,
                    channel.filePrefix() + "input",
                    reading.map(known -> input(channel, known)).orElse(BLOCKING));
        }
    }

    private static String status(Reading reading) {
        return switch (reading.status()) {
            case OK -> VALID;
            case NO_DATA -> NO_DATA;
            default -> UNREADABLE;
        };
    }

    private static String input(SensorChannel channel, Reading reading) {
        return reading.status() == Sensor.Status.FAILED
                ? UNREADABLE
                : channel.inFileUnits(reading.value().orElse(0)) + "\n";
    }

    private void show(Path folder, String name, String content) throws IOException {
        if (content.equals(shown.get(name))) {
            return;
        }
        Path file = folder.resolve(name);
        if (content.equals(BLOCKING)) {
            Files.move(fifoFor(name), file, StandardCopyOption.ATOMIC_MOVE);
        } else if (shown.containsKey(name)) {
            Path next = device.resolve(".next");
            Files.deleteIfExists(next);
            Files.writeString(next, content, StandardOpenOption.CREATE_NEW);
            Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.writeString(file, content, StandardOpenOption.CREATE_NEW);
        }
        shown.put(name, content);
    }

    private Path fifoFor(String name) {
        return device.resolve(".stalled_" + name);
    }

    /** Java has no call for it. */
    private static void makeFifo(Path path) throws IOException {
        Process mkfifo = new ProcessBuilder("mkfifo", path.toAbsolutePath().toString())
                .redirectErrorStream(true)
                .start();
        String complaint = new String(mkfifo.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (mkfifo.onExit().join().exitValue() != 0) {
            throw new IOException("stalled_sensor needs a FIFO (" + complaint.strip() + ")");
        }
    }
}
