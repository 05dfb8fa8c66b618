package org.xbtest.ip.map;

/** Adjacent bits of a register. The mask is all there is to say: the shift follows from it. */
public record Field(int mask) {
    public static Field bits(int high, int low) {
        return new Field((int) ((1L << (high + 1)) - (1L << low)));
    }

    public static Field bit(int position) {
        return bits(position, position);
    }

    public int get(int word) {
        return (word & mask) >>> Integer.numberOfTrailingZeros(mask);
    }

    public boolean isSet(int word) {
        return (word & mask) != 0;
    }

    public long max() {
        return Integer.toUnsignedLong(get(mask));
    }

    /** The value moved into place. One that does not fit is refused, never cut. */
    public int of(long value) {
        if (value < 0 || value > max()) {
            throw new IllegalArgumentException(value + " does not fit the field 0x" + Integer.toHexString(mask));
        }
        return (int) value << Integer.numberOfTrailingZeros(mask);
    }

    public int of(boolean flag) {
        return of(flag ? 1 : 0);
    }

    /** The word with this field replaced. */
    public int put(int word, long value) {
        return (word & ~mask) | of(value);
    }
}
