package org.xbtest.device.linux;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.xbtest.device.Sensor;

/** One hwmon channel. Its files are opened anew for each read, so no descriptor holds up the driver's removal. */
final class HwmonSensor implements Sensor {
    private static final Map<String, Status> STATUSES = Map.of(
            "Sensor Present and Valid", Status.OK,
            "Sensor Not Present", Status.NOT_PRESENT,
            "Data Not Available", Status.NO_DATA,
            "Not Applicable or Default Value", Status.NOT_APPLICABLE);
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}");
    private static final int LONGEST_VALUE = 128;
    private static final double MILLI = 1e3;
    private static final double MICRO = 1e6;

    private final String label;
    private final Quantity quantity;
    private final File input;
    private final File status;
    private final OptionalDouble warning;
    private final OptionalDouble critical;
    private final boolean limitGarbled;
    private final Runnable beforeRead;

    /** @param prefix what its file names start with, such as {@code temp2_} */
    HwmonSensor(SysfsDirectory files, String prefix, Quantity quantity, Runnable beforeRead) {
        this.quantity = quantity;
        this.beforeRead = beforeRead;
        String given = files.text(prefix + "label");
        label = given.isEmpty() ? prefix.substring(0, prefix.length() - 1) : given;
        input = files.path().resolve(prefix + "input").toFile();
        status = files.path().resolve(prefix + "status").toFile();
        warning = value(files.text(prefix + "max"), quantity);
        // This driver puts the upper critical limit in the file that hwmon means for the lower one. Each limit is
        // optional: without that one, the fatal limit is the last that can stop a run.
        String criticalFile = prefix + (files.has(prefix + "lcrit") ? "lcrit" : "crit");
        critical = value(files.text(criticalFile), quantity);
        limitGarbled =
                (warning.isEmpty() && files.has(prefix + "max")) || (critical.isEmpty() && files.has(criticalFile));
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Quantity quantity() {
        return quantity;
    }

    @Override
    public OptionalDouble warningLimit() {
        return warning;
    }

    @Override
    public OptionalDouble criticalLimit() {
        return critical;
    }

    @Override
    public Reading read() {
        beforeRead.run();
        // Only reading the value refreshes the driver's cache, and with it the status.
        OptionalDouble value = value(text(input), quantity);
        String statusText = text(status);
        // A value whose limit is unknown would pass whatever it is.
        if (value.isEmpty() || statusText.isEmpty() || limitGarbled) {
            return Reading.without(Status.FAILED);
        }
        Status known = STATUSES.getOrDefault(statusText, Status.INVALID);
        return known == Status.OK ? Reading.of(value.getAsDouble()) : Reading.without(known);
    }

    private static OptionalDouble value(String text, Quantity quantity) {
        return NUMBER.matcher(text).matches()
                ? OptionalDouble.of(Long.parseLong(text) / (quantity == Quantity.POWER ? MICRO : MILLI))
                : OptionalDouble.empty();
    }

    /** Empty if the read fails. One call takes all: sysfs hands over an attribute whole. */
    private static String text(File file) {
        byte[] bytes = new byte[LONGEST_VALUE];
        try (InputStream in = new FileInputStream(file)) {
            return new String(bytes, 0, Math.max(0, in.read(bytes)), StandardCharsets.US_ASCII).trim();
        } catch (IOException unreadable) {
            return "";
        }
    }
}
