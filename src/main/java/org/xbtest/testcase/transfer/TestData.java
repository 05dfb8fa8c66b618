package org.xbtest.testcase.transfer;

import java.nio.ByteBuffer;
import java.util.OptionalLong;

/**
 * The data of one cycle. No two addresses hold the same word, so an aliased address shows. Each odd cycle is the
 * complement of the one before, so every cell has to hold both values; each even one starts from a new seed, so a lost
 * write shows.
 *
 * @param wordBytes 4 or 8
 */
public record TestData(int wordBytes, long seed, long cycle) {
    /** Odd, so multiplying by it is one-to-one; its bits are spread, so neighbouring words differ all over. */
    private static final long STEP = 0x9E37_79B9_7F4A_7C15L;

    private static final long INVERSE_STEP = 0xF1DE_83E1_9937_733DL;
    private static final long SEED_STEP = 0xD134_2543_DE82_EF95L;

    public TestData next() {
        return new TestData(wordBytes, seed, cycle + 1);
    }

    public long at(long address) {
        return (first(address) & mask()) ^ (inversion() & mask());
    }

    /** Fills the buffer from 0 to its limit with the 8-byte words that belong at {@code address}. */
    public void fill(ByteBuffer buffer, long address) {
        long word = at(address);
        long step = step();
        int limit = buffer.limit();
        for (int i = 0; i < limit; i += Long.BYTES) {
            buffer.putLong(i, word);
            word += step;
        }
    }

    /** Compares what {@link #fill} would have put there. */
    public void check(ByteBuffer buffer, long address, Mismatches found) {
        long word = at(address);
        long step = step();
        long difference = 0;
        int limit = buffer.limit();
        for (int i = 0; i < limit; i += Long.BYTES) {
            difference |= buffer.getLong(i) ^ word;
            word += step;
        }
        if (difference != 0) {
            synchronized (found) {
                for (int i = 0; i < limit; i += Long.BYTES) {
                    found.compare(address + i, at(address + i), buffer.getLong(i));
                }
            }
        }
    }

    /** The address at which this cycle wrote the value; meaningless if it wrote it nowhere. */
    long addressOf(long value) {
        return ((((value ^ inversion()) - origin()) * INVERSE_STEP) & mask()) * wordBytes;
    }

    /** What the cycle before wrote there. */
    OptionalLong previousAt(long address) {
        return cycle == 0
                ? OptionalLong.empty()
                : OptionalLong.of(new TestData(wordBytes, seed, cycle - 1).at(address));
    }

    private long first(long address) {
        return origin() + (address >>> Integer.numberOfTrailingZeros(wordBytes)) * STEP;
    }

    private long origin() {
        return (seed + cycle / 2 + 1) * SEED_STEP;
    }

    /** The complement of a rising sequence is a falling one. */
    private long step() {
        return cycle % 2 == 0 ? STEP : -STEP;
    }

    private long inversion() {
        return -(cycle % 2);
    }

    private long mask() {
        return -1L >>> (Long.SIZE - Byte.SIZE * wordBytes);
    }
}
