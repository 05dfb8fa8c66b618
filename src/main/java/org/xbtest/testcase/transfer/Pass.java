package org.xbtest.testcase.transfer;

import java.util.ArrayList;
import java.util.List;

/**
 * One entry: a range that is written and read back, again and again.
 *
 * @param name for messages: a memory tag, or a BAR
 * @param address a card address, or an offset in the BAR
 * @param oddities how the entry departs from the settings at which the bandwidth limits hold
 */
public record Pass(
        String name,
        int bar,
        long address,
        long totalBytes,
        long bufferBytes,
        long seconds,
        Checks checks,
        List<String> oddities) {
    private static final long SHORTEST_TYPICAL_SECONDS = 10;

    /** Lists the oddities of an entry. */
    public static List<String> oddities(long seconds, boolean usualBuffer, boolean usualTotal) {
        List<String> found = new ArrayList<>();
        if (seconds < SHORTEST_TYPICAL_SECONDS) {
            found.add("The duration of " + seconds + " s is under " + SHORTEST_TYPICAL_SECONDS + " s");
        }
        if (!usualBuffer) {
            found.add("buffer_size is not the card's default");
        }
        if (!usualTotal) {
            found.add("total_size is not the card's default");
        }
        return List.copyOf(found);
    }
}
