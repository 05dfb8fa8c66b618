package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.device.Bdf;
import org.xbtest.device.Dma;
import org.xbtest.device.linux.BarAccess;
import org.xbtest.device.linux.LinuxCards;
import org.xbtest.device.linux.SysRoot;

class ServedDmaTest {
    private static final Bdf CARD = new Bdf(0, 0x21, 0, 0);
    private static final Bdf FAR_CARD = new Bdf(1, 0x21, 0, 0);
    private static final long BASE = DmaEngine.banks(Designs.SIM).get(0).base();

    private static SimServer started(Path root, List<String> faults, Bdf... cards) {
        SimSetup setup = SimSetup.of(Designs.SIM, Cabling.LOOPBACK, faults);
        SimServer server =
                new SimServer(root, Arrays.stream(cards).collect(Collectors.toMap(bdf -> bdf, bdf -> setup)));
        server.start();
        return server;
    }

    private static Dma open(Path root, Bdf bdf) {
        return new LinuxCards(new SysRoot(root))
                .open(bdf, bdf.toString(), BarAccess.AUTO)
                .openDma();
    }

    @Test
    void bothQueuesOfACardReachItsOwnBytesThroughTheLinuxPath(@TempDir Path root) {
        try (SimServer server = started(root, List.of(), CARD, FAR_CARD);
                Dma near = open(root, CARD);
                Dma far = open(root, FAR_CARD)) {
            ByteBuffer word = ByteBuffer.allocateDirect(4);
            near.write(0, BASE, ByteBuffer.allocateDirect(4).putInt(0, 77));
            near.read(1, BASE, word);
            assertThat(word.getInt(0)).isEqualTo(77);
            far.read(0, BASE, word);
            assertThat(word.getInt(0)).isZero();
            assertThat(new LinuxCards(new SysRoot(root)).list()).containsExactly(CARD, FAR_CARD);
        }
        started(root, List.of(), FAR_CARD).close();
        assertThat(root.resolve("dev/qdma21001-MM-0")).doesNotExist();
    }

    @Test
    void leavesAForeignDevFolderAlone(@TempDir Path root) throws IOException {
        Path node = Files.writeString(Files.createDirectory(root.resolve("dev")).resolve("qdma21001-MM-0"), "mine");
        assertThatThrownBy(() -> started(root, List.of(), CARD)).hasMessageContaining("was not made by xbtest sim");
        assertThat(node).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"short_transfer", "io_error"})
    void refusesAFaultThatNothingWouldShow(String fault, @TempDir Path root) {
        assertThatThrownBy(() -> started(root, List.of(fault), CARD)).hasMessageContainingAll(fault, "-d sim");
        assertThat(root).isEmptyDirectory();
    }
}
