package org.xbtest.ip.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

/** Two 48-bit counters in three words are one little-endian number of 96 bits. */
class CounterPropertiesTest {
    private static final long WRAP = 1L << 48;

    @Property(seed = "1")
    void aPairIsReadFromItsOwnBits(@ForAll int low, @ForAll int middle, @ForAll int high, @ForAll int neighbour) {
        BigInteger all = new BigInteger(
                1,
                ByteBuffer.allocate(12).putInt(high).putInt(middle).putInt(low).array());
        int[] words = {neighbour, low, middle, high, neighbour};
        assertThat(QuadRegisters.firstOfPair(words, 1))
                .isEqualTo(all.mod(BigInteger.valueOf(WRAP)).longValueExact());
        assertThat(QuadRegisters.secondOfPair(words, 1))
                .isEqualTo(all.shiftRight(48).longValueExact());
    }

    @Property(seed = "1")
    void aCountWrapsWithoutTouchingItsNeighbour(
            @ForAll @LongRange(max = 4 * WRAP) long x, @ForAll @LongRange(max = 4 * WRAP) long y) {
        int[] words = QuadRegisters.pair(x, y);
        assertThat(QuadRegisters.firstOfPair(words, 0)).isEqualTo(x % WRAP);
        assertThat(QuadRegisters.secondOfPair(words, 0)).isEqualTo(y % WRAP);
    }
}
