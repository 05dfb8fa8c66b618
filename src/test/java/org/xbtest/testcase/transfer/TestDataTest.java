package org.xbtest.testcase.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestDataTest {
    private static final long BASE = 0x40_0000_0000L;

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void aValueTellsTheAddressItWasWrittenTo(int wordBytes) {
        for (int cycle = 0; cycle < 3; cycle++) {
            TestData data = new TestData(wordBytes, 77, cycle);
            for (int line = 3; line < 30; line++) {
                assertThat(data.addressOf(data.at(1L << line))).isEqualTo(1L << line);
            }
        }
    }

    @Test
    void everyBitFlipsInTheSecondCycleAndTheThirdIsNew() {
        TestData first = new TestData(8, 5, 0);
        assertThat(first.next().at(BASE)).isEqualTo(~first.at(BASE));
        assertThat(first.next().next().at(BASE)).isNotIn(first.at(BASE), ~first.at(BASE));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aFilledBufferPassesOnlyUntouchedAndAtItsOwnAddress(int cycle) {
        TestData data = new TestData(8, 5, cycle);
        ByteBuffer buffer = ByteBuffer.allocate(4096);
        data.fill(buffer, BASE);
        assertThat(buffer.getLong(4088)).isEqualTo(data.at(BASE + 4088));
        assertThat(differs(data, buffer, BASE)).isFalse();
        assertThat(differs(data, buffer, BASE + (1L << 35))).isTrue();
        buffer.put(4095, (byte) (buffer.get(4095) ^ 1));
        assertThat(differs(data, buffer, BASE)).isTrue();
    }

    private static boolean differs(TestData data, ByteBuffer buffer, long address) {
        Mismatches found = new Mismatches();
        data.check(buffer, address, found);
        return found.any();
    }
}
