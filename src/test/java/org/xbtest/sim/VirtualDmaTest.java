package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.design.Design;
import org.xbtest.design.DesignReader;
import org.xbtest.design.MemoryType.Bank;
import org.xbtest.device.Clock;
import org.xbtest.device.Dma;

class VirtualDmaTest {
    private static final int MIB = 1 << 20;
    private static final Bank TARGET = DmaEngine.banks(Designs.SIM).get(1);
    private static final long BASE = TARGET.base();

    private final List<VirtualCard> cards = new ArrayList<>();

    @AfterEach
    void closeCards() {
        cards.forEach(VirtualCard::close);
    }

    private VirtualCard card(Design design, String... faults) {
        VirtualCard card = new VirtualCard(SimSetup.of(design, Cabling.LOOPBACK, List.of(faults)), "sim", 1, 0);
        cards.add(card);
        return card;
    }

    /** Also checks that every other bank is sound. */
    private Dma faulty(String fault) {
        Dma dma = card(Designs.SIM, fault + "@" + TARGET.tag()).openDma();
        for (Bank bank : DmaEngine.banks(Designs.SIM)) {
            if (!bank.equals(TARGET)) {
                dma.write(0, bank.base(), noise(1, MIB));
                dma.write(0, bank.base(), noise(2, MIB));
                assertThat(read(dma, bank.base(), MIB)).isEqualTo(noise(2, MIB));
            }
        }
        return dma;
    }

    private static ByteBuffer noise(int seed, int length) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return ByteBuffer.allocateDirect(length).put(bytes).flip();
    }

    private static ByteBuffer read(Dma dma, long address, int length) {
        ByteBuffer buffer = noise(99, length);
        dma.read(1, address, buffer);
        return buffer;
    }

    @Test
    void banksKeepTheirBytesUntilTheCardCloses() {
        VirtualCard card = card(Designs.SIM);
        try (Dma dma = card.openDma()) {
            dma.write(0, BASE, noise(1, 4096).position(96));
        }
        assertThat(read(card.openDma(), BASE, 4000)).isEqualTo(noise(1, 4096).position(96));
        assertThat(read(card.openDma(), BASE + 4000, MIB / 2)).isEqualTo(ByteBuffer.allocate(MIB / 2));
        card.close();
        assertThat(read(card.openDma(), BASE, 4000)).isEqualTo(ByteBuffer.allocate(4000));
    }

    @Test
    void aTransferMayCrossFromOneLargeBankIntoTheNext() {
        Design v80 = DesignReader.read(Path.of("card-defs/v80"), note -> {});
        Bank bank = v80.memories().stream()
                .filter(type -> type.name().equals("HBM"))
                .findFirst()
                .orElseThrow()
                .banks()
                .get(0);
        long border = bank.base() + bank.size();
        Dma dma = card(v80).openDma();
        dma.write(0, border - 4096, noise(1, 8192));
        assertThat(read(dma, border, 4096)).isEqualTo(noise(1, 8192).position(4096));
    }

    @Test
    void aTransferThatLeavesTheBanksFailsAndIsRecorded() {
        VirtualCard card = card(Designs.SIM);
        long end = DmaEngine.banks(Designs.SIM).stream()
                .mapToLong(bank -> bank.base() + bank.size())
                .max()
                .orElseThrow();
        for (long address : List.of(0L, -8L, end - 4095)) {
            assertThatThrownBy(() -> card.openDma().write(0, address, noise(1, 4096)))
                    .hasMessageContaining("leaves");
        }
        assertThat(card.strayTransfers()).containsExactly(0L, -8L, end - 4095);
    }

    @ParameterizedTest
    @CsvSource({"unplugged,2", "narrow_link=4,4", "low_bandwidth=25,8"})
    void queuesShareAThousandMibPerSecond(String fault, long milliseconds) {
        VirtualCard card = card(Designs.SIM, fault);
        Clock clock = card.clock();
        Dma dma = card.openDma();
        AtomicBoolean done = new AtomicBoolean();
        clock.start("second queue", () -> {
            dma.write(1, BASE, noise(1, MIB));
            done.set(true);
            clock.wake();
        });
        dma.write(0, BASE, noise(1, MIB));
        clock.await(done::get, Clock.SECOND);
        assertThat(clock.now()).isEqualTo(milliseconds * Clock.MILLISECOND);
    }

    @Test
    void aBadCellSpoilsOneByte() {
        Dma dma = faulty("bad_cell=100");
        dma.write(0, BASE, noise(1, 4096));
        ByteBuffer back = read(dma, BASE, 4096);
        assertThat(back.mismatch(noise(1, 4096))).isEqualTo(100);
        assertThat(back.position(101)).isEqualTo(noise(1, 4096).position(101));
    }

    @Test
    void aStuckBitIsSetInEveryWord() {
        ByteBuffer back = read(faulty("stuck_data_bit=13"), BASE + 4, 8).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(back.getLong()).isEqualTo(0x0000_2000_0000_2000L);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9, 19})
    void anAliasedLineLetsTheUpperAddressOverwriteTheLower(int line) {
        Dma dma = faulty("aliased_address_line=" + line);
        int half = 1 << line;
        dma.write(0, BASE, noise(1, 2 * half));
        assertThat(read(dma, BASE, half))
                .isEqualTo(noise(1, 2 * half).position(half))
                .isEqualTo(read(dma, BASE + half, half));
    }

    @Test
    void onlyTheFirstWriteToAnAddressSticks() {
        Dma dma = faulty("lost_writes");
        dma.write(0, BASE + 100, noise(1, 100));
        dma.write(0, BASE, noise(2, 300));
        dma.write(0, BASE, noise(3, 300));
        assertThat(read(dma, BASE, 300)).isEqualTo(noise(2, 300).put(100, noise(1, 100), 0, 100));
    }

    @ParameterizedTest
    @CsvSource({"short_transfer,moved only 2048 bytes", "io_error,Input/output error"})
    void aFailedTransferNamesItsAddress(String fault, String words) {
        Dma dma = faulty(fault);
        assertThatThrownBy(() -> read(dma, BASE, 4096)).hasMessageContainingAll(words, "0x" + Long.toHexString(BASE));
    }

    @Test
    void aRemovedCardMovesNothing() {
        Dma dma = card(Designs.SIM, "card_removed").openDma();
        assertThatThrownBy(() -> read(dma, BASE, 4096)).hasMessageContaining("No such device");
    }
}
