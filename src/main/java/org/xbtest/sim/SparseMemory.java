package org.xbtest.sim;

import java.util.HashMap;
import java.util.Map;

/** Memory on the heap, where only the pages that were written exist. */
final class SparseMemory implements Memory {
    private static final int PAGE_BYTES = 8192;
    private static final int[] BLANK = new int[PAGE_BYTES / Integer.BYTES];

    private final Map<Long, int[]> pages = new HashMap<>();

    @Override
    public int read(long offset) {
        return page(offset)[index(offset)];
    }

    @Override
    public void write(long offset, int value) {
        pages.computeIfAbsent(offset / PAGE_BYTES, number -> new int[BLANK.length])[index(offset)] = value;
    }

    @Override
    public void read(long offset, int[] words) {
        int done = 0;
        while (done < words.length) {
            long at = offset + (long) Integer.BYTES * done;
            int count = Math.min(words.length - done, BLANK.length - index(at));
            System.arraycopy(page(at), index(at), words, done, count);
            done += count;
        }
    }

    private int[] page(long offset) {
        return pages.getOrDefault(offset / PAGE_BYTES, BLANK);
    }

    private static int index(long offset) {
        return (int) (offset % PAGE_BYTES) / Integer.BYTES;
    }
}
