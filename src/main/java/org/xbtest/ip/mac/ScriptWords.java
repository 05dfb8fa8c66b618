package org.xbtest.ip.mac;

import java.util.ArrayList;
import java.util.List;
import org.xbtest.ip.map.GtMacSlice;

/** Encodes frames and pauses as the words of a packet script. */
public final class ScriptWords {
    /** The longest delay and no frame. */
    static final int SILENCE = GtMacSlice.DELAY.mask();

    private static final double MEGABITS_PER_BYTE_PER_CYCLE = Byte.SIZE * GtMacSlice.SCRIPT_CLOCK_HZ / 1e6;
    /** With the offset below, this gives the delays that AMD's program writes, bit for bit. */
    private static final double TRIM = 0.996;

    private static final double OFFSET_CYCLES = 2.5;

    private ScriptWords() {}

    /** One frame, with the delay that makes a stream of them fill {@code utilisation} percent of the line. */
    public static int frame(int size, int utilisation, LaneRate rate) {
        if (utilisation == 0) {
            return SILENCE;
        }
        int code = size < GtMacSlice.FIRST_JUMBO_SIZE
                ? size
                : GtMacSlice.FIRST_JUMBO_CODE + (size - GtMacSlice.FIRST_JUMBO_SIZE) / 2;
        return GtMacSlice.DELAY.of(delay(size, utilisation, rate)) | GtMacSlice.SIZE_CODE.of(code);
    }

    /** Entries that send nothing and together last about this long. */
    static List<Integer> pause(long cycles) {
        List<Integer> words = new ArrayList<>();
        long left = cycles;
        while (left > GtMacSlice.DELAY_OVERHEAD_CYCLES) {
            long delay = Math.min(GtMacSlice.DELAY.max(), left - GtMacSlice.DELAY_OVERHEAD_CYCLES);
            words.add(GtMacSlice.DELAY.of(delay));
            left -= delay + GtMacSlice.DELAY_OVERHEAD_CYCLES;
        }
        return words;
    }

    /** How long one pass of the sweep takes, in script cycles. */
    static long sweepCycles(int utilisation, LaneRate rate) {
        double cycles = 0;
        for (int size = Traffic.SMALLEST; size <= Traffic.LARGEST_STANDARD; size++) {
            cycles += Math.max(
                    (double) delay(size, utilisation, rate) + GtMacSlice.DELAY_OVERHEAD_CYCLES,
                    (size + Traffic.WIRE_OVERHEAD) / bytesPerCycle(rate));
        }
        return Math.round(cycles);
    }

    private static int delay(int size, int utilisation, LaneRate rate) {
        if (utilisation == 100) {
            return 0;
        }
        int wireWords = (size + Traffic.WIRE_OVERHEAD + Integer.BYTES - 1) / Integer.BYTES;
        return (int) (100 * wireWords * Integer.BYTES * TRIM / (utilisation * bytesPerCycle(rate)) - OFFSET_CYCLES);
    }

    private static double bytesPerCycle(LaneRate rate) {
        return rate.gigabits() * 1000 / MEGABITS_PER_BYTE_PER_CYCLE;
    }
}
