package org.xbtest.testcase.gtlpbk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.design.IpKind;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Tap;

class LoopbackTest {
    private static final String FILE =
            "{'testcases': {'gt_lpbk': {'1': {'global_config': {'gt_tx_diffctrl': 11, 'gt_tx_main_cursor': 80,"
                    + " 'gt_tx_pre_emph': 2, 'gt_tx_post_emph': 3, 'gt_rx_use_lpm': true, 'gt_tx_polarity': 'inverted',"
                    + " 'test_sequence': [[1, 'conf_25gbe_no_fec'], [1, 'tx_rx_rst'], [5, 'run']]}}}}}";

    @Test
    void saysThatItJudgesNoTraffic(@TempDir Path folder) {
        assertThat(new Lab(folder).testOn("sim:legacy", FILE).exits(0).lines("ETH_940"))
                .singleElement()
                .asString()
                .startsWith("CRIT WARN");
    }

    @Test
    void aLaneThatDoesNotKeepItsSettingsFails(@TempDir Path folder) {
        Lab lab = new Lab(folder);
        Tap.on(lab)
                .substituting(read -> read.ip().kind() == IpKind.GT_LPBK && read.target() == 0x23 ? 0 : read.value());
        // 24 LPM, 22 TX inverted, 21:17 post-emphasis, 9:5 pre-emphasis, 4:0 swing; no main cursor.
        assertThat(lab.testOn("sim:legacy", FILE).exits(1).lines("ETH_941"))
                .singleElement()
                .asString()
                .contains("Lane 2", "0x146004b");
    }
}
