package org.xbtest.testcase.gt;

/** What a count of independent errors proves about their true rate, at 95 % confidence. */
public final class Confidence {
    private static final double RISK = 0.05;
    /** The 95 % point of the normal distribution. */
    private static final double Z = 1.6448536269514722;
    /** From here on the Wilson-Hilferty form is good to five digits. */
    private static final int MANY = 100;

    private static final int BISECTIONS = 50;

    private Confidence() {}

    /** The highest error rate that could plausibly have given so few errors. */
    public static double upperBound(long errors, double trials) {
        return Math.min(1, upperMean(errors) / trials);
    }

    /** How many trials it takes for this many errors to prove a rate below the threshold. */
    public static double trialsToProve(long errors, double threshold) {
        return upperMean(errors) / threshold;
    }

    /** The Poisson mean at which no more than this many errors has a chance of 5 %. */
    private static double upperMean(long errors) {
        if (errors >= MANY) {
            double n = errors + 1.0;
            return n * Math.pow(1 - 1 / (9 * n) + Z / (3 * Math.sqrt(n)), 3);
        }
        double low = 0;
        double high = 2.0 * MANY;
        for (int i = 0; i < BISECTIONS; i++) {
            double mean = (low + high) / 2;
            if (chanceOfAtMost(errors, mean) > RISK) {
                low = mean;
            } else {
                high = mean;
            }
        }
        return high;
    }

    private static double chanceOfAtMost(long errors, double mean) {
        double term = Math.exp(-mean);
        double sum = term;
        for (int k = 1; k <= errors; k++) {
            term *= mean / k;
            sum += term;
        }
        return sum;
    }
}
