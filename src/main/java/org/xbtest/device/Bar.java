package org.xbtest.device;

import java.util.Locale;

/**
 * A PCIe BAR. Every access is one aligned, ordered 32-bit load or store at a byte offset. Safe to share between
 * threads. An access that is out of range, unaligned or refused throws {@link CardException}.
 */
public interface Bar {
    long size();

    int read(long offset);

    void write(long offset, int value);

    /** Fills {@code words} from ascending addresses. */
    default void read(long offset, int[] words) {
        requireInside(offset, words.length);
        for (int i = 0; i < words.length; i++) {
            words[i] = read(offset + (long) Integer.BYTES * i);
        }
    }

    /** Stores {@code words} at ascending addresses. */
    default void write(long offset, int[] words) {
        requireInside(offset, words.length);
        for (int i = 0; i < words.length; i++) {
            write(offset + (long) Integer.BYTES * i, words[i]);
        }
    }

    /** The check that comes before every access: the driver's own mixes up words and bytes. */
    default void requireInside(long offset, int wordCount) {
        if (offset < 0 || offset % Integer.BYTES != 0 || offset > size() - (long) Integer.BYTES * wordCount) {
            throw new CardException(
                    CardException.Reason.ACCESS_FAILED,
                    String.format(
                            Locale.ROOT,
                            "%d word(s) at offset 0x%x are unaligned or outside the BAR of 0x%x bytes",
                            wordCount,
                            offset,
                            size()),
                    "Check that the design archive belongs to the design loaded on the card.");
        }
    }
}
