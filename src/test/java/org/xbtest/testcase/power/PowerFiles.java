package org.xbtest.testcase.power;

import java.util.List;
import org.xbtest.testing.Op;
import org.xbtest.testing.Ran;

/** Power test files, written with single quotes, and what a run of one did. */
final class PowerFiles {
    static final String IP = "krnl_powertest_slr0";
    static final int LOAD = 0x20;

    private PowerFiles() {}

    static String file(String entries) {
        return file("", entries);
    }

    /** @param members of global_config, each followed by a comma */
    static String file(String members, String entries) {
        return ("{'testcases': {'power': {'global_config': {" + members + "'test_sequence': [" + entries + "]}}}}")
                .replace('\'', '"');
    }

    static List<Long> writes(List<Op> ops) {
        return ops.stream()
                .filter(op -> op.is(Op.Kind.WRITE, LOAD))
                .map(op -> op.words().get(0))
                .toList();
    }

    static List<Double> rates(Ran ran) {
        return ran.column("power.csv", "Toggle rate (%)").stream()
                .map(Double::valueOf)
                .toList();
    }
}
