package org.xbtest.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RecordingTest {
    @Test
    void everyRecordingParsesAndTogetherTheyHoldEveryForm() throws IOException {
        Set<Op.Kind> kinds = EnumSet.noneOf(Op.Kind.class);
        for (String name : Recording.names("")) {
            Recording.named(name).ops().values().forEach(ops -> ops.forEach(op -> kinds.add(op.kind())));
        }
        assertThat(kinds).containsExactly(Op.Kind.values());
    }

    @Test
    void pointerNumbersAreDecimalAndAllElseIsHex() {
        assertThat(Op.parse("0.5 POINTER 64 0x47e0000000"))
                .isEqualTo(new Op(0.5, Op.Kind.POINTER, 64, List.of(0x47e0000000L)));
        assertThat(Op.parse("1 BULK 0x8400000 ffffffff 10"))
                .isEqualTo(new Op(1, Op.Kind.BULK, 0x8400000, List.of(0xffffffffL, 16L)));
        assertThat(Op.parse("2 SLICE_READ - 0a")).isEqualTo(new Op(2, Op.Kind.SLICE_READ, 0, List.of(Op.ANY, 10L)));
    }
}
