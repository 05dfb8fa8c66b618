package org.xbtest.report.model;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.xbtest.result.Decimals;

/** The numbers in a log line. An ID gives its values in a fixed order, in AMD's wording and in ours. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d+(?:\\.\\d+)?(?:e[-+]?\\d+)?(?![\\d_x])");

    private Numbers() {}

    public static double[] in(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group()))
                .filter(Double::isFinite)
                .toArray();
    }

    /** Empty for {@code n/a}, and for anything else that is not one number. */
    public static OptionalDouble of(String cell) {
        if (cell.isEmpty() || !Character.isDigit(cell.charAt(cell.length() - 1))) {
            return OptionalDouble.empty();
        }
        try {
            double value = Double.parseDouble(cell);
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    /** For people: whole numbers whole, small ones with an exponent, the rest to three places at most. */
    public static String show(double value) {
        if (value != 0 && Math.abs(value) < 0.001) {
            return Decimals.scientific(value, 2);
        }
        String text = Decimals.fixed(value, 3);
        return text.contains(".") ? text.replaceAll("\\.?0*$", "") : text;
    }
}
