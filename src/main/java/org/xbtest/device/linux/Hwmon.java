package org.xbtest.device.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xbtest.device.CardException;
import org.xbtest.device.Sensor;

/** A card's hwmon directory. */
final class Hwmon {
    private static final Pattern CHANNEL_FILE = Pattern.compile("((temp|power|in|curr)\\d+_)(?:label|input)");
    private static final Map<String, Sensor.Quantity> QUANTITIES = Map.of(
            "temp", Sensor.Quantity.TEMPERATURE,
            "power", Sensor.Quantity.POWER,
            "in", Sensor.Quantity.VOLTAGE,
            "curr", Sensor.Quantity.CURRENT);

    private static final String CACHE_LIFETIME = "update_interval";
    private static final int LONGEST_CACHE_MILLISECONDS = 1000;

    private final SysfsDirectory files;
    private final IntConsumer cacheRequest;
    private final AtomicBoolean cacheChecked = new AtomicBoolean();

    private Hwmon(Path directory, IntConsumer cacheRequest) {
        this.files = new SysfsDirectory(directory);
        this.cacheRequest = cacheRequest;
    }

    /**
     * In libami's order: by quantity, then by file name, which puts {@code temp10_} before {@code temp1_}.
     *
     * @param cacheRequest asks the driver for a cache lifetime, in milliseconds
     */
    static List<Sensor> sensors(PciFunction function, IntConsumer cacheRequest) {
        Path parent = function.files().path().resolve("hwmon");
        return new SysfsDirectory(parent)
                .names().stream()
                        .filter(name -> name.startsWith("hwmon"))
                        .min(Comparator.naturalOrder())
                        .map(name -> new Hwmon(parent.resolve(name), cacheRequest).discover())
                        .orElse(List.of());
    }

    private List<Sensor> discover() {
        Map<String, Sensor> byPrefix = new TreeMap<>();
        for (String name : files.names()) {
            Matcher match = CHANNEL_FILE.matcher(name);
            if (match.matches()) {
                Sensor.Quantity quantity = Objects.requireNonNull(QUANTITIES.get(match.group(2)));
                byPrefix.computeIfAbsent(
                        match.group(1), prefix -> new HwmonSensor(files, prefix, quantity, this::shortenCacheOnce));
            }
        }
        return byPrefix.values().stream()
                .sorted(Comparator.comparing(Sensor::quantity))
                .toList();
    }

    /** A long cache would hide a rise in temperature for as long as it lasts. */
    private void shortenCacheOnce() {
        if (cacheChecked.getAndSet(true) || files.number(CACHE_LIFETIME) <= LONGEST_CACHE_MILLISECONDS) {
            return;
        }
        try {
            cacheRequest.accept(LONGEST_CACHE_MILLISECONDS);
        } catch (CardException noNode) {
            writeCacheLifetime();
        }
    }

    /** Only root may, whereas the driver takes the request from anyone. */
    private void writeCacheLifetime() {
        try {
            Files.writeString(
                    files.path().resolve(CACHE_LIFETIME),
                    LONGEST_CACHE_MILLISECONDS + "\n",
                    StandardOpenOption.WRITE,
                    StandardOpenOption.TRUNCATE_EXISTING);
        } catch (IOException notAllowed) {
            // Late readings still protect the card better than none.
        }
    }
}
