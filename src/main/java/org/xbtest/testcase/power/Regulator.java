package org.xbtest.testcase.power;

import org.jspecify.annotations.Nullable;

/**
 * Finds the toggle rate that draws a given power. It is fed only readings that show its last move in full, so sensor
 * lag cannot wind it up. It assumes a steep card at first, and learns the real watts per point from its own moves.
 */
final class Regulator {
    private static final double FIRST_GAIN = 6;
    private static final double MIN_GAIN = 0.2;
    private static final double MAX_GAIN = 20;
    /** The share of the error that one move removes. It stays stable on a card three times as steep as it thinks. */
    private static final double DAMPING = 0.6;
    /** Over fewer points, noise and the steps of the toggle code hide the gain. */
    private static final double LEARNING_SPAN = 1;
    /** Within this share of the tolerance it holds still, rather than chase noise. */
    private static final double DEAD_BAND = 0.2;

    private final Step.Regulated step;
    private double gain = FIRST_GAIN;
    private @Nullable Level anchor;

    Regulator(Step.Regulated step) {
        this.step = step;
    }

    /** The toggle rate to go to from this level. */
    double next(Level now) {
        learn(now);
        double error = step.watts() - now.watts();
        double move = Math.abs(error) <= DEAD_BAND * step.margin() ? 0 : DAMPING * error / gain;
        return clamp(now.rate() + clamp(move, -PowerPlan.STRIDE, PowerPlan.STRIDE), 0, step.maxRate());
    }

    /** Whether the power is outside the band, and the rate can go no further towards it. */
    boolean cornered(Level now) {
        return !step.accepts(now.watts())
                && (now.watts() < step.watts() ? now.rate() >= step.maxRate() : now.rate() <= 0);
    }

    private void learn(Level now) {
        if (anchor == null) {
            anchor = now;
        } else if (Math.abs(now.rate() - anchor.rate()) >= LEARNING_SPAN) {
            double seen = (now.watts() - anchor.watts()) / (now.rate() - anchor.rate());
            // Another test may have changed the power meanwhile, so one reading at most doubles the moves.
            gain = clamp(seen, Math.max(MIN_GAIN, gain / 2), MAX_GAIN);
            anchor = now;
        }
    }

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
