package org.xbtest.device.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.device.linux.Host.assertRefused;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.device.Bdf;
import org.xbtest.device.CardException.Reason;
import org.xbtest.device.Dma;
import org.xbtest.device.linux.StandInDriver.Transfer;

class LinuxDmaTest {
    private static final long HBM = 0x40_0000_0000L;
    private static final Bdf FUNCTION_1 = new Bdf(0, 0x21, 0, 1);
    private static final Bdf FAR_CARD = new Bdf(0x1a, 0x21, 0, 0);
    private static final String NODE = "dev/qdma21001-MM-0";

    private final StandInDriver driver = new StandInDriver();
    private final ByteBuffer page = ByteBuffer.allocateDirect(4096);
    private Host host;

    @BeforeEach
    void makeCard(@TempDir Path root) throws IOException {
        host = new Host(root);
        host.card(Host.CARD);
    }

    private Dma open() {
        return new LinuxCards(new SysRoot(host.root()), () -> driver)
                .open(Host.CARD, "21:00.0", BarAccess.AUTO)
                .openDma();
    }

    private void nodes(String... names) throws IOException {
        for (String name : names) {
            host.write("dev/" + name, "");
        }
    }

    private List<String> found(Bdf card) {
        return DmaNodes.find(new SysRoot(host.root()), card).stream()
                .flatMap(queue -> queue.nodes().stream())
                .map(node -> node.getFileName().toString())
                .toList();
    }

    @Test
    void findsEveryMemoryMappedQueueOfThisCardOnly() throws IOException {
        nodes(
                "qdma21001-MM-10",
                "qdma21001-MM-2",
                "qdma21001-ST-0",
                "qdma22001-MM-0",
                "qdma1a21001-MM-0",
                "qdma21000-MM-0");
        assertThat(found(Host.CARD)).containsExactly("qdma21001-MM-2", "qdma21001-MM-10");
        assertThat(found(FAR_CARD)).containsExactly("qdma1a21001-MM-0");
    }

    @Test
    void takesANameWithoutDomainOnlyIfNoOtherCardCouldOwnIt() throws IOException {
        nodes("qdma21001-MM-0");
        assertThat(found(FAR_CARD)).containsExactly("qdma21001-MM-0");
        host.set(FUNCTION_1, "qdma/qmax", "8\n");
        assertRefused(() -> found(FAR_CARD), Reason.NO_DMA, "may belong to 0000:21:00.1");
        host.set(new Bdf(0x1a, 0x21, 0, 1), "qdma/qmax", "8\n");
        assertRefused(() -> found(Host.CARD), Reason.NO_DMA, "may belong to 001a:21:00.1");
        nodes("qdma1a21001-MM-0");
        assertThat(found(Host.CARD)).containsExactly("qdma21001-MM-0");
    }

    @Test
    void withoutAQueueGivesTheCommandsThatMakeOne() throws IOException {
        String[] commands = {
            "echo 8 > " + host.file(FUNCTION_1, "qdma/qmax"),
            "dma-ctl qdma21001 q add idx 0 mode mm dir bi",
            "dma-ctl qdma21001 q start idx 0 dir bi"
        };
        nodes("qdma21001-ST-0");
        assertRefused(this::open, Reason.NO_DMA, "no DMA function 0000:21:00.1");
        assertRefused(this::open, Reason.NO_DMA, commands);
        host.function(FUNCTION_1, "0x10ee", "0x50b5");
        assertRefused(this::open, Reason.NO_DMA, "modprobe qdma-pf", "10ee:50b5");
        host.set(FUNCTION_1, "qdma/qmax", "0\n");
        assertRefused(this::open, Reason.NO_DMA, "no memory-mapped queue");
        assertRefused(this::open, Reason.NO_DMA, commands);
    }

    @Test
    void pairsTheXdmaChannelsThatSysfsListsForTheCard() throws IOException {
        nodes("xdma0_h2c_0", "xdma0_c2h_0");
        host.set(Host.CARD, "xdma/xdma3_h2c_0/dev", "");
        assertRefused(this::open, Reason.NO_DMA, "no c2h channel");
        for (String name : List.of(
                "xdma3_h2c_1", "xdma3_h2c_2", "xdma3_c2h_0", "xdma3_c2h_1", "xdma3_bypass_h2c_0", "xdma3_user")) {
            host.set(Host.CARD, "xdma/" + name + "/dev", "");
            nodes(name);
        }
        assertRefused(this::open, Reason.NO_DMA, "xdma3_h2c_0 cannot be opened");
        nodes("xdma3_h2c_0");
        host.write("dev/xdma3_c2h_1", "r".repeat(4096));
        try (Dma dma = open()) {
            assertThat(dma.queues()).isEqualTo(2);
            dma.read(1, 0, page);
            dma.write(0, 0, page);
        }
        assertThat(host.root().resolve("dev/xdma3_h2c_0")).hasContent("r".repeat(4096));
        assertThat(driver.openFlags).containsEntry("xdma3_h2c_0", 0x80001).containsEntry("xdma3_c2h_0", 0x80000);
    }

    @Test
    void aForbiddenNodeLeavesNothingOpen() throws IOException {
        nodes("qdma21001-MM-0", "qdma21001-MM-1");
        driver.openErrors.put("qdma21001-MM-1", 13);
        assertRefused(this::open, Reason.NO_PERMISSION, "qdma21001-MM-1", "root");
        assertThat(driver.descriptors).isEmpty();
    }

    @Test
    void anOrdinaryFileIsNoDeviceNode() throws IOException {
        nodes("qdma21001-MM-0");
        DmaQueue queue = DmaNodes.find(new SysRoot(host.root()), Host.CARD).get(0);
        assertRefused(() -> DmaNodes.refuseOrdinaryFiles(queue), Reason.NO_DMA, "ordinary file");
    }

    @Test
    void movesTheBuffersRemainderAtTheCardAddressEvenWhenInterrupted() throws IOException {
        nodes("qdma21001-MM-0");
        ByteBuffer back = ByteBuffer.allocateDirect(8);
        page.putLong(16, 0x0123456789abcdefL).position(16).limit(24);
        try (Dma dma = host.open(BarAccess.AUTO).openDma()) {
            Thread.currentThread().interrupt();
            dma.write(0, HBM, page);
            dma.read(0, HBM, back);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(List.of(page.position(), page.limit(), back.position())).containsExactly(16, 24, 0);
        assertThat(back.getLong()).isEqualTo(0x0123456789abcdefL);
        try (RandomAccessFile file =
                new RandomAccessFile(host.root().resolve(NODE).toFile(), "r")) {
            assertThat(file.length()).isEqualTo(HBM + 8);
            file.seek(HBM);
            assertThat(file.readLong()).isEqualTo(0x0123456789abcdefL);
        }
    }

    @Test
    void splitsALargeBuffer() throws IOException {
        nodes("qdma21001-MM-0");
        int call = 32 << 20;
        ByteBuffer large = ByteBuffer.allocateDirect(call + 4096).putInt(call, 77);
        try (Dma dma = open()) {
            dma.write(0, HBM, large);
            assertThat(driver.transfers).containsExactly(new Transfer(HBM, call), new Transfer(HBM + call, 4096));
            dma.read(0, HBM + call, page);
        }
        assertThat(page.getInt(0)).isEqualTo(77);
    }

    @Test
    void aShortCountIsAnError() throws IOException {
        nodes("qdma21001-MM-0");
        try (Dma dma = open()) {
            assertRefused(() -> dma.read(0, HBM, page), Reason.ACCESS_FAILED, "read", "only 0 bytes");
            driver.longestTransfer = 1024;
            assertRefused(() -> dma.write(0, HBM, page), Reason.ACCESS_FAILED, "0x4000000000", "only 1024 bytes");
        }
    }

    @Test
    void retriesAnInterruptedCallButNotForEver() throws IOException {
        nodes("qdma21001-MM-0");
        try (Dma dma = open()) {
            driver.transferErrors.addAll(List.of(4, 4));
            dma.write(0, HBM, page);
            assertThat(driver.transfers).hasSize(3);
            driver.duringTransfer = () -> driver.transferErrors.add(4);
            assertRefused(() -> dma.write(0, HBM, page), Reason.ACCESS_FAILED, "Signals");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "22,dma-ctl qdma21001 q start idx 3 dir bi",
        "5,timed out",
        "12,list of pages",
        "14,pin",
        "16,offline",
        "19,gone",
        "28,full disk",
        "110,time limit",
        "71,dmesg"
    })
    void explainsEachErrorNumber(int errno, String words) throws IOException {
        nodes("qdma21001-MM-3");
        driver.transferErrors.add(errno);
        try (Dma dma = open()) {
            assertRefused(() -> dma.write(0, HBM, page), Reason.ACCESS_FAILED, words, "0x4000000000", "qdma21001-MM-3");
        }
    }

    @Test
    void closingLeavesATransferInFlightItsDescriptor() throws IOException {
        nodes("qdma21001-MM-0");
        Dma dma = open();
        driver.duringTransfer = dma::close;
        dma.write(0, HBM, page);
        assertThat(driver.descriptors).isEmpty();
        assertRefused(() -> dma.write(0, HBM, page), Reason.ACCESS_FAILED, "closed");
    }
}
