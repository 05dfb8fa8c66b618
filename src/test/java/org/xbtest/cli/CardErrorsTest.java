package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.design.Archives;
import org.xbtest.design.Design;
import org.xbtest.device.Bdf;
import org.xbtest.sim.Cabling;
import org.xbtest.sim.SimServer;
import org.xbtest.sim.SimSetup;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Processes;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Running;

/** Each test spoils one thing in the tree of a good card. */
class CardErrorsTest {
    private static final String OTHER_UUID = "0123456789abcdef00112233aabbccdd";

    @TempDir
    Path folder;

    private Path root;
    private Path device;

    @BeforeEach
    void buildTree() {
        root = folder.resolve("sysroot");
        device = root.resolve("sys/bus/pci/devices/0000:21:00.0");
        Design design = Archives.builtIn().byName("sim", note -> {}).orElseThrow();
        SimSetup setup = SimSetup.of(design, Cabling.LOOPBACK, List.of());
        try (SimServer server = new SimServer(root, Map.of(Bdf.parse("21:00.0").orElseThrow(), setup))) {
            server.start();
        }
    }

    private Ran verify(String card, String... more) {
        return new Lab(folder).cannedOn(card, "verify", more);
    }

    private static void assertRefused(Ran ran, String id, String... words) {
        assertThat(ran.exits(2).errorIds()).containsExactlyInAnyOrder(id, "GEN_023");
        assertThat(ran.lines(id)).singleElement().asString().contains(words);
    }

    @Test
    void noSuchDevice() {
        assertRefused(verify("22:00.0"), "ITF_920", "0000:22:00.0", "0000:21:00.0");
    }

    @Test
    void notAnXbtestDesign() throws IOException {
        Files.writeString(device.resolve("logic_uuid"), "\n");
        assertRefused(verify("21:00.0"), "ITF_921", "ami_tool");
    }

    @Test
    void noDriver() throws IOException {
        Files.move(root.resolve("sys/bus/pci/drivers/ami"), folder.resolve("unloaded"));
        assertRefused(verify("21:00.0"), "ITF_185", "modprobe ami");
    }

    @Test
    void notReady() throws IOException {
        Files.writeString(device.resolve("dev_state"), "INIT\n");
        assertRefused(verify("21:00.0"), "ITF_922", "INIT", "Wait");
    }

    @Test
    void noPermission() throws IOException {
        Path bar = Files.setPosixFilePermissions(device.resolve("resource0"), Set.of());
        // Root heeds a file's mode only once it has given up the right to ignore it.
        List<String> wrapper = Files.isWritable(bar)
                ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
                : List.of();
        try (Processes processes = new Processes(folder)) {
            List<String> probe = new ArrayList<>(List.of("env"));
            probe.addAll(wrapper);
            probe.addAll(List.of("test", "!", "-w", bar.toString()));
            assumeTrue(processes.command(probe).awaitExit().status() == 0, "this user can write any file");
            Running run =
                    processes.startUnder(wrapper, "-d", "21:00.0", "-c", "verify", "-LF", "--detailed-exit-codes");
            assertRefused(run.awaitExit(), "ITF_183", "resource0");
        }
    }

    @Test
    void noMatchingArchive() throws IOException {
        Files.writeString(device.resolve("logic_uuid"), OTHER_UUID);
        Ran ran = verify("21:00.0");
        assertRefused(ran, "GEN_029", OTHER_UUID, "opt/amd/aved");
        assertThat(ran.console()).containsPattern("Resolution: .*AMD_XBTEST_LIBS");
    }

    @Test
    void aNamedDesignMustBeTheOneOnTheCard() throws IOException {
        Files.writeString(device.resolve("logic_uuid"), OTHER_UUID);
        assertRefused(verify("21:00.0", "-i", "sysroot/opt/amd/aved/sim/design.pdi"), "ITF_927", OTHER_UUID);
    }

    @Test
    void theNamedDesignAndCardDefinitionAreTheOnesUsed() throws IOException {
        Path design = Files.move(root.resolve("opt/amd/aved/sim"), folder.resolve("mine"));
        Files.writeString(design.resolve("xbtest/test/only_here.json"), "{}");
        Files.move(design.resolve("xbtest/metadata/xbtest_pfm_def.json"), folder.resolve("card.json"));
        Lab lab = new Lab(folder);
        assertThat(lab.cannedOn("sim", "only_here", "-i", "mine/design.pdi")
                        .exits(2)
                        .console())
                .contains("xbtest_pfm_def.json");
        lab.cannedOn("sim", "only_here", "-i", "mine/design.pdi", "-e", "card.json")
                .exits(0);
    }
}
