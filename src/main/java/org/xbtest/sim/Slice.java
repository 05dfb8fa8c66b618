package org.xbtest.sim;

import java.util.Arrays;

/**
 * The words at an IP's pointer 0. The hardware follows any pointer; where there is no memory, reads give zero and
 * writes are lost.
 *
 * @param size how many bytes there are from the offset on
 */
record Slice(Memory memory, long offset, long size) {
    static final Slice NOWHERE = new Slice(new SparseMemory(), 0, 0);

    int[] read(int firstWord, int count) {
        long start = (long) Integer.BYTES * firstWord;
        int[] words = new int[(int) Math.max(0, Math.min(count, (size - start) / Integer.BYTES))];
        memory.read(offset + start, words);
        return words.length == count ? words : Arrays.copyOf(words, count);
    }

    void write(int word, int value) {
        long start = (long) Integer.BYTES * word;
        if (start + Integer.BYTES <= size) {
            memory.write(offset + start, value);
        }
    }
}
