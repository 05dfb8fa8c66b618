package org.xbtest.device.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.device.linux.Host.CARD;
import static org.xbtest.device.linux.Host.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.device.Bar;
import org.xbtest.device.Card;
import org.xbtest.device.CardException.Reason;

class MappedBarTest {
    private final Host host;
    private final Card card;

    MappedBarTest(@TempDir Path root) throws IOException {
        host = new Host(root);
        host.card(CARD);
        card = host.open(BarAccess.AUTO);
    }

    @AfterEach
    void close() {
        card.close();
    }

    @Test
    void wordsAreSharedWithTheFileLittleEndian() throws IOException {
        Bar bar = card.bar(0);
        bar.write(Host.BAR_BYTES - 4, 0x1122_3344);
        host.poke(0, 0x300_0000, 0x5566_7788);
        assertThat(bar.size()).isEqualTo(Host.BAR_BYTES);
        assertThat(host.peek(Host.BAR_BYTES - 4)).isEqualTo(0x1122_3344);
        assertThat(bar.read(0x300_0000)).isEqualTo(0x5566_7788);
    }

    @ParameterizedTest
    @ValueSource(longs = {1L << 30, 2L << 30, 4L << 30})
    void aRunOfWordsCrossesEveryGibibyteOfALargeBar(long boundary) throws IOException {
        host.resize(CARD, 0, (4L << 30) + 4096);
        int[] words = new int[4];
        card.bar(0).write(boundary - 8, new int[] {1, 2, 3, 4});
        card.bar(0).read(boundary - 4, words);
        assertThat(words).containsExactly(2, 3, 4, 0);
        assertThat(host.peek(boundary)).isEqualTo(3);
        assertThat(card.bar(0).read(boundary + 4)).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(longs = {-4, 1, Host.BAR_BYTES, Long.MAX_VALUE - 3})
    void unalignedAndOutsideAccessesAreRefused(long offset) {
        Bar bar = card.bar(0);
        assertRefused(() -> bar.read(offset), Reason.ACCESS_FAILED, "outside");
        assertRefused(() -> bar.write(offset, 1), Reason.ACCESS_FAILED, "outside");
        assertRefused(() -> bar.read(offset, new int[1]), Reason.ACCESS_FAILED, "outside");
        assertRefused(() -> bar.write(offset, new int[1]), Reason.ACCESS_FAILED, "outside");
    }

    @Test
    void anAccessThatRacesWithCloseThrowsAndNeverInventsAValue() throws Exception {
        host.poke(0, 0, 7);
        for (int round = 0; round < 50; round++) {
            Card closing = host.open(BarAccess.MMAP);
            Bar bar = closing.bar(0);
            CountDownLatch started = new CountDownLatch(1);
            FutureTask<Void> reader = new FutureTask<>(
                    () -> assertRefused(
                            () -> {
                                while (bar.read(0) == 7) {
                                    started.countDown();
                                }
                            },
                            Reason.ACCESS_FAILED,
                            "closed"),
                    null);
            new Thread(reader).start();
            started.await();
            closing.close();
            reader.get();
            assertRefused(() -> bar.write(0, 1), Reason.ACCESS_FAILED, "closed");
        }
        assertThat(host.peek(0)).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 500_000})
    void theVeryAccessThatFaultsSaysTheCardIsGone(int warmUp) throws IOException {
        Bar bar = card.bar(0);
        int[] words = new int[16];
        List<Runnable> accesses =
                List.of(() -> bar.read(0), () -> bar.write(0, 1), () -> bar.read(0, words), () -> bar.write(0, words));
        for (int i = 0; i < warmUp; i++) {
            accesses.forEach(Runnable::run);
        }
        host.resize(CARD, 0, 0);
        accesses.forEach(access -> assertRefused(access, Reason.GONE, "left the bus"));
    }
}
