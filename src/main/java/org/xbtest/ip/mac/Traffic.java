package org.xbtest.ip.mac;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * What one lane's generator sends.
 *
 * @param frameSize bytes from destination address to FCS; absent for a sweep through all standard sizes
 * @param utilisation percent of the line; 0 sends nothing
 */
public record Traffic(OptionalInt frameSize, int utilisation, Payload payload) {
    public static final int SMALLEST = 64;
    public static final int LARGEST_STANDARD = 1518;
    /** Preamble and gap, which take line time but are not counted as frame bytes. */
    public static final int WIRE_OVERHEAD = 20;

    /** In the order of the hardware's codes. */
    public enum Payload {
        ZEROS("0x00"),
        COUNT("count"),
        PATTERN("pattern"),
        ONES("0xff");

        private final String spelling;

        Payload(String spelling) {
            this.spelling = spelling;
        }

        public static Payload named(String spelling) {
            return Arrays.stream(values())
                    .filter(payload -> payload.spelling.equals(spelling))
                    .findFirst()
                    .orElseThrow();
        }

        @Override
        public String toString() {
            return spelling;
        }
    }

    public boolean sweeps() {
        return frameSize.isEmpty();
    }

    public int largestFrame() {
        return frameSize.orElse(LARGEST_STANDARD);
    }

    public double meanFrame() {
        return sweeps() ? (SMALLEST + LARGEST_STANDARD) / 2.0 : frameSize.getAsInt();
    }

    public double framesPerSecond(LaneRate rate) {
        return rate.bytesPerSecond() * utilisation / 100 / (meanFrame() + WIRE_OVERHEAD);
    }
}
