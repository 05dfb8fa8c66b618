package org.xbtest.result;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The date and time as log lines give them. */
public final class WallTime {
    private static final DateTimeFormatter FORMAT =
            DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss yyyy zzz", Locale.US);

    private WallTime() {}

    public static String now() {
        return FORMAT.format(ZonedDateTime.now(ZoneId.systemDefault()));
    }
}
