package org.xbtest.sim;

/** The words behind one BAR, by byte offset. They start as zero. */
interface Memory {
    int read(long offset);

    void write(long offset, int value);

    default void read(long offset, int[] words) {
        for (int i = 0; i < words.length; i++) {
            words[i] = read(offset + (long) Integer.BYTES * i);
        }
    }
}
