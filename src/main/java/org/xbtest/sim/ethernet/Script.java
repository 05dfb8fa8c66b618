package org.xbtest.sim.ethernet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.xbtest.device.Clock;
import org.xbtest.ip.map.GtMacSlice;

/**
 * One pass of a packet script as a timetable. Frames are numbered on through the passes, so any stretch of traffic is
 * two numbers, and its totals are differences of running sums.
 *
 * <p>Time is in ticks of 1/75 ns, in which a script cycle and a byte at either rate are all whole.
 */
final class Script {
    static final long TICKS_PER_NANOSECOND = 75;
    static final int LONGEST_FRAME = Short.MAX_VALUE;

    private static final long TICKS_PER_CYCLE = TICKS_PER_NANOSECOND * Clock.SECOND / GtMacSlice.SCRIPT_CLOCK_HZ;

    /** Preamble and gap, in bytes. */
    private static final int FRAME_OVERHEAD = 20;

    private final int[] sizes;
    private final long[] starts;
    private final long period;
    private final double gbps;
    private final Map<Integer, Sums> sumsUpToSize = new HashMap<>();

    Script(int[] entries, Rate rate, long speedPercent) {
        int[] frameSizes = new int[entries.length];
        long[] frameStarts = new long[entries.length];
        int frames = 0;
        long time = 0;
        long lineTime = 0;
        for (int entry : entries) {
            int size = size(entry);
            long onLine = 0;
            if (size > 0) {
                frameSizes[frames] = size;
                frameStarts[frames++] = time;
                onLine = TICKS_PER_NANOSECOND * Byte.SIZE * (size + FRAME_OVERHEAD) / rate.gbps();
            }
            long delay = TICKS_PER_CYCLE * (GtMacSlice.DELAY.get(entry) + GtMacSlice.DELAY_OVERHEAD_CYCLES);
            time += Math.max(delay, onLine) * Defects.FULL_SPEED / speedPercent;
            lineTime += onLine;
        }
        sizes = Arrays.copyOf(frameSizes, frames);
        starts = Arrays.copyOf(frameStarts, frames);
        period = Math.max(1, time);
        gbps = (double) lineTime / period * rate.gbps();
    }

    /** 0 for an entry that sends no frame. */
    static int size(int entry) {
        int code = GtMacSlice.SIZE_CODE.get(entry);
        if (code >= GtMacSlice.FIRST_JUMBO_CODE) {
            return GtMacSlice.FIRST_JUMBO_SIZE + 2 * (code - GtMacSlice.FIRST_JUMBO_CODE);
        }
        return code < GtMacSlice.FIRST_SIZE_CODE ? 0 : code;
    }

    long period() {
        return period;
    }

    /** The line capacity that it takes up. */
    double gbps() {
        return gbps;
    }

    /** How many frames begin before that tick. */
    long framesBefore(long tick) {
        int found = Arrays.binarySearch(starts, tick % period);
        return tick / period * sizes.length + (found >= 0 ? found : -found - 1);
    }

    /** Running sums over the frames of at most that size. */
    Sums upTo(int size) {
        return sumsUpToSize.computeIfAbsent(size, limit -> new Sums(sizes, limit));
    }

    static final class Sums {
        private final long[] frames;
        private final long[] bytes;

        private Sums(int[] sizes, int limit) {
            frames = new long[sizes.length + 1];
            bytes = new long[sizes.length + 1];
            for (int i = 0; i < sizes.length; i++) {
                frames[i + 1] = frames[i] + (sizes[i] <= limit ? 1 : 0);
                bytes[i + 1] = bytes[i] + (sizes[i] <= limit ? sizes[i] : 0);
            }
        }

        long frames(long from, long to) {
            return before(frames, to) - before(frames, from);
        }

        long bytes(long from, long to) {
            return before(bytes, to) - before(bytes, from);
        }

        private static long before(long[] sums, long frame) {
            int perPass = sums.length - 1;
            return perPass == 0 ? 0 : frame / perPass * sums[perPass] + sums[(int) (frame % perPass)];
        }
    }
}
