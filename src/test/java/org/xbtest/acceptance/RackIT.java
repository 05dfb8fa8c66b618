package org.xbtest.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.design.Archives;
import org.xbtest.design.Design;
import org.xbtest.device.Bdf;
import org.xbtest.json.JsonText;
import org.xbtest.result.Release;
import org.xbtest.sim.Cabling;
import org.xbtest.sim.SimServer;
import org.xbtest.sim.SimSetup;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Tool;

/** The playbook, with the tarball that the build has just made, against three local hosts. */
class RackIT {
    /** Stands in for ssh: runs the command here, but drops the first two connections after the test has begun. */
    private static final String FLAKY_SSH = """
            #!/bin/bash
            if [ -n "$(ls %1$s/runs 2>/dev/null)" ] && [ "$(cat %1$s/drops 2>/dev/null)" != xx ]; then
                printf x >>%1$s/drops
                echo "Connection reset" >&2
                exit 255
            fi
            exec sh -c "${@: -1}"
            """;

    @Test
    @Timeout(240)
    void testsEveryCardAndBuildsTheFleetPage(@TempDir Path folder) throws Exception {
        Tool ansible = Tool.named("ansible-playbook");
        Design design = Archives.builtIn().byName("sim", note -> {}).orElseThrow();
        Path ssh = Files.writeString(folder.resolve("ssh"), FLAKY_SSH.formatted(folder.resolve("b")));
        assertThat(ssh.toFile().setExecutable(true)).isTrue();
        Files.writeString(folder.resolve("test.json"), """
                {'testcases': {'gt_mac': {'0': {'global_config': {
                  'test_sequence': [[1,'conf_25gbe_no_fec'], [1,'clear_status'], [2,'run'], [1,'check_status']]}}}}}""");
        StringBuilder inventory = new StringBuilder();
        List<SimServer> servers = new ArrayList<>();
        try {
            for (String host : List.of("a", "b", "c")) {
                SimSetup setup =
                        SimSetup.of(design, Cabling.LOOPBACK, host.equals("c") ? List.of("unplugged@0.2") : List.of());
                Map<Bdf, SimSetup> cards = host.equals("a")
                        ? Map.of(new Bdf(0, 1, 0, 0), setup, new Bdf(0, 2, 0, 0), setup)
                        : Map.of(new Bdf(0, 1, 0, 0), setup);
                Path root = folder.resolve("root-" + host);
                servers.add(new SimServer(root, cards));
                servers.get(servers.size() - 1).start();
                String connection = host.equals("b")
                        ? "ansible_ssh_executable=" + ssh + " ansible_ssh_transfer_method=piped"
                        : "ansible_connection=local";
                inventory.append("%s %s xbtest_home=%s xbtest_environment=\"{'XBTEST_SYSROOT': '%s'}\"%n"
                        .formatted(host, connection, folder.resolve(host), root));
            }
            Files.writeString(folder.resolve("hosts"), inventory);
            Map<String, Object> variables = Map.of(
                    "xbtest_package",
                            Path.of("target/xbtest-" + Release.current().version() + ".tar.gz")
                                    .toAbsolutePath(),
                    "xbtest_test_file", folder.resolve("test.json"),
                    "xbtest_results", folder.resolve("out"),
                    "xbtest_command", folder.resolve("a/bin/xbtest"),
                    "xbtest_poll", 2,
                    "ansible_async_dir", folder.resolve("async"),
                    "ansible_python_interpreter", "/usr/bin/python3");
            Ran ran = ansible.run(
                    folder,
                    Map.of(
                            "LC_ALL",
                            "C.UTF-8",
                            "ANSIBLE_PIPELINING",
                            "1",
                            "ANSIBLE_HOME",
                            folder.resolve("ansible").toString()),
                    "-i",
                    "hosts",
                    "-e",
                    JsonText.compact(variables),
                    Path.of("ansible/rack.yml").toAbsolutePath().toString());
            assertThat(ran.console()).contains("Did not pass: c.", "Gave no results: none", "Wait for the host");
            assertThat(ran.status()).isNotZero();
        } finally {
            servers.forEach(SimServer::close);
        }
        assertThat(folder.resolve("b/drops")).hasContent("xx");
        try (Stream<Path> runs = Files.list(folder.resolve("out"))) {
            Ran fleet = new Ran(0, "", runs.findFirst().orElseThrow());
            assertThat(fleet.column("fleet.csv", "verdict")).containsExactly("PASS", "PASS", "PASS", "FAIL");
            assertThat(String.join("", fleet.file("fleet.html"))).contains("Yield 75.0 %", "gt_mac 0 lane[2]");
        }
    }
}
