package org.xbtest.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.xbtest.device.Bar;
import org.xbtest.device.Bdf;
import org.xbtest.device.Card;
import org.xbtest.device.linux.BarAccess;
import org.xbtest.device.linux.LinuxCards;
import org.xbtest.device.linux.SysRoot;

/** Register access through the mapping, in nanoseconds a word. Takes a sysroot with a card at 01:00.0. */
public final class BarBenchmark {
    private static final int WORDS = 2048;
    private static final int PASSES = 2000;
    private static final int ROUNDS = 11;
    /** Plain memory of the design {@code sim}, which no IP uses. */
    private static final long OFFSET = 0x3f_0000;

    private BarBenchmark() {}

    public static void main(String[] args) {
        try (Card card = new LinuxCards(new SysRoot(Path.of(args[0]))).open(new Bdf(0, 1, 0, 0), "", BarAccess.MMAP)) {
            Bar bar = card.bar(0);
            int[] words = new int[WORDS];
            System.out.printf(
                    Locale.ROOT,
                    "run of words: read %.2f, write %.2f; single word: read %.2f, write %.2f%n",
                    median(() -> bar.read(OFFSET, words)),
                    median(() -> bar.write(OFFSET, words)),
                    median(() -> {
                        for (int i = 0; i < WORDS; i++) {
                            words[i] = bar.read(OFFSET + 4L * i);
                        }
                    }),
                    median(() -> {
                        for (int i = 0; i < WORDS; i++) {
                            bar.write(OFFSET + 4L * i, words[i]);
                        }
                    }));
        }
    }

    private static double median(Runnable pass) {
        double[] times = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            for (int i = 0; i < PASSES; i++) {
                pass.run();
            }
            times[round] = (double) (System.nanoTime() - start) / PASSES / WORDS;
        }
        Arrays.sort(times);
        return times[ROUNDS / 2];
    }
}
