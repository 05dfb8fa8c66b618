package org.xbtest.testcase.gtmac;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.xbtest.testing.Ran;

/** Test files for GT MAC, written with single quotes. */
final class MacFiles {
    static final String BLOCK = "[1,'conf_25gbe_c74_fec'], [1,'clear_status'], [3,'run'], [1,'check_status']";

    private MacFiles() {}

    /** The short form of entries is spelt out, so that it draws no warning. */
    static String gt(int index, String entries, String global, String lanes) {
        String sequence = entries.replaceAll("\\[(\\d+),('\\w+')]", "{'duration': $1, 'mode': $2}");
        return "'" + index + "': {'global_config': {"
                + (entries.isEmpty() ? "" : "'test_sequence': [" + sequence + "], ") + global + "}, 'lane_config': {"
                + lanes + "}}";
    }

    static String file(String... gts) {
        return "{'testcases': {'gt_mac': {\n" + String.join(",\n", gts) + "}}}";
    }

    static String matched(String lanes) {
        return file(gt(0, BLOCK, "'match_tx_rx': true", lanes));
    }

    /** The verdicts of the lanes of a GT at each check. */
    static String verdicts(Ran ran, int gt) {
        return IntStream.range(0, 4)
                .mapToObj(lane ->
                        String.join("+", ran.column("gtmac_gt_" + gt + "_lane_" + lane + ".csv", "Test result")))
                .collect(Collectors.joining(","));
    }
}
