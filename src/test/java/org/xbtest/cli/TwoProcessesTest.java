package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.testing.Processes;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Running;

class TwoProcessesTest {
    @TempDir
    Path folder;

    @Test
    void gtMacPassesThroughTheLinuxPathAndSaysItIsSimulated() throws IOException {
        Files.writeString(folder.resolve("short.json"), """
                {"testcases": {"gt_mac": {"0": {"global_config": {"match_tx_rx": true, "test_sequence": [
                  {"duration": 1, "mode": "conf_25gbe_c74_fec"}, {"duration": 1, "mode": "clear_status"},
                  {"duration": 1, "mode": "run"}, {"duration": 1, "mode": "check_status"}]}}}}}""");
        try (Processes processes = new Processes(folder)) {
            Running server = processes.serve("--card", "21:00.0=sim");
            Running host = processes.start("-d", "21:00.0", "-j", "short.json", "-l", "out", "-F");
            host.awaitLine("GT_MAC[0]    :: Start Test 1");
            assertThat(Files.readString(Path.of("/proc/" + host.pid() + "/maps")))
                    .contains("0000:21:00.0/resource0", "jna");

            Ran ran = host.awaitExit().exits(0);
            assertThat(ran.lines("GEN_022")).singleElement().asString().endsWith("gt_mac 0 test passed");
            assertThat(ran.lines("GEN_901")).hasSize(2);
            assertThat(ran.column("gtmac_gt_0_lane_0.csv", "Overall result")).containsExactly("PASS");
            assertThat(host.stderr()).isEmpty();
            server.signal("TERM").awaitExit().exits(0);
        }
    }
}
