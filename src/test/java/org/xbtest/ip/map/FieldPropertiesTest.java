package org.xbtest.ip.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class FieldPropertiesTest {
    @Property(seed = "1")
    void putChangesItsOwnBitsAndNoOthers(
            @ForAll @IntRange(max = 31) int one,
            @ForAll @IntRange(max = 31) int other,
            @ForAll int word,
            @ForAll long any) {
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        long value = Math.floorMod(any, 1L << (high - low + 1));
        Field field = Field.bits(high, low);
        int changed = field.put(word, value);
        for (int bit = 0; bit < 32; bit++) {
            long expected = bit >= low && bit <= high ? value >>> (bit - low) : word >>> bit;
            assertThat(changed >>> bit & 1).isEqualTo(expected & 1);
        }
        assertThat(Integer.toUnsignedLong(field.get(changed))).isEqualTo(value);
    }

    @Property(seed = "1")
    void aValueThatDoesNotFitIsRefused(
            @ForAll @IntRange(max = 31) int one,
            @ForAll @IntRange(max = 31) int other,
            @ForAll @LongRange(max = 1L << 40) long excess) {
        Field field = Field.bits(Math.max(one, other), Math.min(one, other));
        long tooLarge = (1L << (Math.abs(one - other) + 1)) + excess;
        assertThatThrownBy(() -> field.of(tooLarge)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> field.of(-1 - excess)).isInstanceOf(IllegalArgumentException.class);
    }
}
