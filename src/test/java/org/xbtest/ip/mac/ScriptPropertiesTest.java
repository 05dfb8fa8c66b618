package org.xbtest.ip.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** A word is 31:11 a delay and 10:0 a size code. Entries start delay + 3 cycles of 300 MHz apart. */
class ScriptPropertiesTest {
    @Provide
    Arbitrary<Integer> sizes() {
        return Arbitraries.oneOf(
                Arbitraries.integers().between(64, 1535),
                Arbitraries.integers().between(4500, 5000).map(half -> 2 * half));
    }

    @Property(seed = "1")
    void aWordHoldsItsSizeAndPacesTheLine(
            @ForAll("sizes") int size, @ForAll @IntRange(min = 1, max = 99) int utilisation, @ForAll LaneRate rate) {
        int word = ScriptWords.frame(size, utilisation, rate);
        int code = word & 0x7FF;
        assertThat(code < 1536 ? code : 9000 + 2 * (code - 1536)).isEqualTo(size);
        double cycles = (size + 20) * 8 * 0.3 / rate.gigabits() * 100 / utilisation;
        // Sizes are rounded up to four bytes, which is under 4 % of the smallest frame.
        assertThat((word >>> 11) + 3.0).isCloseTo(cycles, within(0.04 * cycles + 0.5));
    }

    @Property(seed = "1")
    void fullRateHasNoDelayAndZeroHasNoFrame(@ForAll("sizes") int size, @ForAll LaneRate rate) {
        assertThat(ScriptWords.frame(size, 100, rate) >>> 11).isZero();
        assertThat(ScriptWords.frame(size, 0, rate) & 0x7FF).isZero();
    }

    @Property(seed = "1")
    void aPauseSendsNothingAndLastsAsLongAsAsked(@ForAll @LongRange(max = 70_000_000) long cycles) {
        List<Integer> words = ScriptWords.pause(cycles);
        assertThat(words).allMatch(word -> (word & 0x7FF) == 0);
        assertThat(words.stream().mapToLong(word -> (word >>> 11) + 3).sum()).isBetween(cycles - 3, cycles);
    }
}
