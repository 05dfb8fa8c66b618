package org.xbtest.sim;

import org.xbtest.device.Clock;

/**
 * The card's thermal lag. Warmth is the draw above rest, in watts, that would hold the present temperatures if it
 * lasted. It approaches the real draw exponentially.
 */
final class Heat {
    private static final double TIME_CONSTANT = 8.0 * Clock.SECOND;

    /** Puts Device at 106 degrees: just past its fatal limit, so that a host has time to ramp down from critical. */
    private static final double UNCOOLED_WARMTH = 367;

    private static final double UNCOOLED_SATURATION_WATTS = 25;

    private long since;
    private double from;
    private double towards;

    void setDraw(double watts, boolean cooled, long now) {
        double target =
                cooled ? watts : Math.max(watts, UNCOOLED_WARMTH * Math.min(1, watts / UNCOOLED_SATURATION_WATTS));
        if (target != towards) {
            from = warmth(now);
            since = now;
            towards = target;
        }
    }

    double warmth(long now) {
        return towards + (from - towards) * Math.exp((since - now) / TIME_CONSTANT);
    }

    /** When the warmth rises to that level if the draw stays as it is; {@link IpModel#NEVER} if it does not. */
    long reaches(double level) {
        return towards <= level
                ? IpModel.NEVER
                : since + (long) (TIME_CONSTANT * Math.log((towards - from) / (towards - level)));
    }
}
