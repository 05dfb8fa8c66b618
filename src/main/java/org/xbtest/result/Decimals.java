package org.xbtest.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Numbers as C's printf writes them, which is what the CSV files have always held. Independent of the locale. */
public final class Decimals {
    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
    /** Below this, the error of scaling is far smaller than the margin around a tie. */
    private static final double QUICK_LIMIT = 1e12;

    private static final double TIE_MARGIN = 1e-3;

    private Decimals() {}

    /** {@code %.Nf}, for up to six places. Java's own formatter is slow, and rounds the decimal form, not the value. */
    public static String fixed(double value, int places) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        double scaled = value * POWERS[places];
        double nearest = Math.rint(scaled);
        if (Math.abs(scaled) < QUICK_LIMIT && Math.abs(scaled - nearest) < 0.5 - TIE_MARGIN) {
            return BigDecimal.valueOf((long) nearest, places).toPlainString();
        }
        return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** {@code %.Ne} of a finite number: one digit, N places, and an exponent of at least two digits. */
    public static String scientific(double value, int places) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(places + 1, RoundingMode.HALF_EVEN));
        int exponent = value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        String digits = rounded.movePointLeft(exponent)
                .setScale(places, RoundingMode.HALF_EVEN)
                .toPlainString();
        return digits + (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    }

    /** The number, or {@code n/a}. */
    public static String fixed(OptionalDouble value, int places) {
        return value.isPresent() ? fixed(value.getAsDouble(), places) : "n/a";
    }
}
