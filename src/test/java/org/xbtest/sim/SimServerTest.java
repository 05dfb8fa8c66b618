package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.design.Archives;
import org.xbtest.design.DesignReader;
import org.xbtest.design.IpKind;
import org.xbtest.device.Bdf;
import org.xbtest.device.Clock;
import org.xbtest.device.RealClock;

class SimServerTest {
    private static final Bdf CARD = new Bdf(0, 0x21, 0, 0);
    private static final String DEVICE = "sys/bus/pci/devices/0000:21:00.0/";

    private Path root;
    private Path outside;

    @BeforeEach
    void makeFolders(@TempDir Path temp) throws IOException {
        root = Files.createDirectory(temp.resolve("root"));
        outside = Files.createDirectory(temp.resolve("outside"));
    }

    private static SimServer started(Path root, Bdf... cards) {
        SimSetup setup =
                SimSetup.of(Archives.builtIn().byName("sim", note -> {}).orElseThrow(), Cabling.LOOPBACK, List.of());
        SimServer server =
                new SimServer(root, Arrays.stream(cards).collect(Collectors.toMap(bdf -> bdf, bdf -> setup)));
        server.start();
        return server;
    }

    private RawIp host(Bdf bdf, IpKind kind) throws IOException {
        return new RawIp(
                new FileBar(root.resolve("sys/bus/pci/devices/" + bdf + "/resource0")),
                new RealClock(),
                Designs.SIM.ips(kind).get(0));
    }

    @Test
    void treeDescribesTheCardAndHoldsItsDesign() throws IOException {
        try (SimServer server = started(root, new Bdf(0, 0xE2, 0, 0), CARD)) {
            assertThat(Files.readString(root.resolve("sys/bus/pci/drivers/ami/devices")))
                    .isEqualTo("2\n21:00.0 1 1\ne2:00.0 2 2\n");
            assertThat(root.resolve("sys/bus/pci/drivers/ami/0000:21:00.0/dev_state"))
                    .hasContent("READY");
            assertThat(root.resolve(DEVICE + "hwmon/hwmon1/name")).hasContent("Alveo");
            assertThat(root.resolve(DEVICE + "mac_addr_count")).hasContent("8");
            assertThat(root.resolve(DEVICE + "xbtest_simulated")).exists();
            assertThat(root.resolve(DEVICE + "resource0")).hasSize(4 << 20);
            assertThat(root.resolve(DEVICE + "logic_uuid"))
                    .hasContent(DesignReader.read(root.resolve("opt/amd/aved/sim"), note -> {})
                            .uuid());
            assertThat(root.resolve("opt/amd/aved/sim/xbtest/test/gt_mac.json")).exists();
        }
    }

    @Test
    void eachOfAHundredCardsAnswersThroughItsOwnFile() throws IOException {
        Bdf[] cards =
                IntStream.range(0, 100).mapToObj(bus -> new Bdf(0, bus, 0, 0)).toArray(Bdf[]::new);
        try (SimServer server = started(root, cards)) {
            Set<Integer> dnas = new HashSet<>();
            for (Bdf card : cards) {
                RawIp verify = host(card, IpKind.VERIFY);
                assertThat(verify.peek(0)).isEqualTo(4);
                verify.write(0x20, 2);
                assertThat(verify.read(0x02)).isEqualTo(5);
                dnas.add(verify.read(0x21));
            }
            assertThat(dnas).hasSize(100);
        }
    }

    @Test
    void trafficFlowsInRealTime() throws IOException {
        try (SimServer server = started(root, CARD)) {
            RawIp mac = host(CARD, IpKind.GT_MAC);
            mac.words(1, 0x10770, 0, 0, 0, 0x1B588, 0xB, 0, 0, 0x3003, 0x33, 0x05EE0040, 0x4FFF4FFF, 0, 0, 0);
            mac.words(1904, 0x400);
            mac.command(0xA0000);
            mac.command(0xC0000);
            new RealClock().sleep(Clock.MILLISECOND);
            mac.command(0x90000);
            assertThat(mac.traffic(0x40, 0)).isPositive().isEqualTo(mac.statistic(0, 41));
        }
    }

    @Test
    void restartReplacesTheOldTreeWithoutFollowingLinks() throws IOException {
        Path precious = Files.writeString(outside.resolve("precious"), "data");
        try (SimServer server = started(root, CARD, new Bdf(0, 1, 0, 0))) {
            host(CARD, IpKind.VERIFY).write(0x12, 1);
        }
        Files.createSymbolicLink(root.resolve("sys/away"), outside);
        Files.delete(root.resolve(DEVICE + "vendor"));
        Files.createSymbolicLink(root.resolve(DEVICE + "vendor"), precious);
        try (SimServer server = started(root, CARD)) {
            assertThat(host(CARD, IpKind.VERIFY).read(0x12)).isZero();
        }
        assertThat(root.resolve("sys/bus/pci/devices/0000:01:00.0")).doesNotExist();
        assertThat(precious).hasContent("data");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sys", "opt/amd/aved/sim"})
    void folderThatItDidNotMakeIsRefusedAndKept(String folder) throws IOException {
        Path precious =
                Files.writeString(Files.createDirectories(root.resolve(folder)).resolve("precious"), "data");
        assertThatThrownBy(() -> started(root, CARD))
                .isInstanceOf(BadSimSetup.class)
                .hasMessageContaining(folder + " was not made by xbtest sim");
        assertThat(precious).hasContent("data");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sys", "opt"})
    void linkOutOfTheRootIsRefused(String name) throws IOException {
        Files.createSymbolicLink(root.resolve(name), outside);
        assertThatThrownBy(() -> started(root, CARD)).isInstanceOf(BadSimSetup.class);
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void topOfAFileSystemIsRefused() throws IOException {
        try (FileSystem mock = FileSystems.newFileSystem(outside.resolve("machine.zip"), Map.of("create", "true"))) {
            assertThatThrownBy(() -> started(mock.getPath("/"), CARD)).hasMessageContaining("own root");
        }
    }

    @Test
    void rootThatIsAFileIsRefused() throws IOException {
        Path file = Files.createFile(root.resolve("file"));
        assertThatThrownBy(() -> started(file, CARD))
                .isInstanceOf(BadSimSetup.class)
                .hasMessageContaining("in the way");
    }

    @Test
    void secondServerOnOneRootIsRefusedAndTheFirstUnharmed() throws IOException {
        try (SimServer server = started(root, CARD)) {
            assertThatThrownBy(() -> started(root, CARD)).hasMessageContaining("another xbtest sim");
            assertThat(host(CARD, IpKind.VERIFY).read(0x02)).isEqualTo(5);
        }
    }
}
