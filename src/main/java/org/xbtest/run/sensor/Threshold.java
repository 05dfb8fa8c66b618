package org.xbtest.run.sensor;

import java.util.Locale;
import java.util.OptionalDouble;

/** A range from the test file that a source must stay in. Both ends pass. */
public record Threshold(Source source, Level level, OptionalDouble min, OptionalDouble max) {
    /** Gravest first. */
    public enum Level {
        ABORT,
        ERROR,
        WARNING;

        public String member() {
            return name().toLowerCase(Locale.ROOT) + "_threshold";
        }
    }
}
