package org.xbtest.report;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.xbtest.message.Message;
import org.xbtest.result.Event;

/** The layout of a log line: {@code severity :: ID :: header :: [more headers :: ]text}. */
public final class LogLine {
    private static final String SEPARATOR = " :: ";
    private static final int SEVERITY_WIDTH = 9;
    private static final int HEADER_WIDTH = 12;

    private final Timestamps timestamps;
    private long previous = -1;

    public LogLine(Timestamps timestamps) {
        this.timestamps = timestamps;
    }

    /** The line with its timestamp and line feed. Call it for every line, shown or not, in order. */
    public String format(long nanos, Event.Logged line) {
        String prefix = switch (timestamps) {
            case NONE -> "";
            case ABSOLUTE -> String.format(Locale.ROOT, "[%.6f] ", nanos / 1e9);
            case DIFFERENTIAL ->
                previous < 0 ? "[ 0.000000] " : String.format(Locale.ROOT, "[+%.6f] ", (nanos - previous) / 1e9);
        };
        previous = nanos;
        return prefix + plain(line) + "\n";
    }

    public static String plain(Event.Logged line) {
        Message message = line.message();
        StringBuilder text = new StringBuilder(160);
        pad(text, message.severity().label(), SEVERITY_WIDTH).append(SEPARATOR);
        text.append(message.id()).append(SEPARATOR);
        List<String> headers = line.origin().headers();
        for (int i = 0; i < headers.size(); i++) {
            pad(text, headers.get(i), i == 0 ? HEADER_WIDTH : 0).append(SEPARATOR);
        }
        return oneLine(text.append(message.text()).toString());
    }

    /** Spells control characters out, so that a user's text can neither forge a line nor steer a terminal. */
    public static String oneLine(String text) {
        StringBuilder safe = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean unsafe = (Character.isISOControl(c) && c != '\t') || c == 0x2028 || c == 0x2029;
            if (unsafe && safe == null) {
                safe = new StringBuilder(text.substring(0, i));
            }
            if (safe != null) {
                safe.append(unsafe ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
            }
        }
        return safe == null ? text : safe.toString();
    }

    private static StringBuilder pad(StringBuilder text, String field, int width) {
        return text.append(field).append(" ".repeat(Math.max(0, width - field.length())));
    }
}
