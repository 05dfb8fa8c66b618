package org.xbtest.bench;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.xbtest.testcase.transfer.Mismatches;
import org.xbtest.testcase.transfer.TestData;

/** Filling and checking DMA buffers, beside a plain copy between the same buffers. */
public final class DataBenchmark {
    private static final int BUFFER_BYTES = 16 << 20;
    private static final int BUFFERS = 8;
    private static final int WARM_UP = 5;
    private static final int ROUNDS = 21;

    private DataBenchmark() {}

    public static void main(String[] args) {
        List<ByteBuffer> buffers = Stream.generate(
                        () -> ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN))
                .limit(BUFFERS)
                .toList();
        TestData data = new TestData(Long.BYTES, 1, 0);
        Mismatches found = new Mismatches();
        double copy = rate(i -> buffers.get(i).put(0, buffers.get((i + BUFFERS / 2) % BUFFERS), 0, BUFFER_BYTES));
        double fill = rate(i -> data.fill(buffers.get(i), 0));
        double check = rate(i -> data.check(buffers.get(i), 0, found));
        System.out.printf(
                Locale.ROOT,
                "copy %.0f MiB/s; fill %.0f MiB/s (%.0f %%); check %.0f MiB/s (%.0f %%)%n",
                copy,
                fill,
                100 * fill / copy,
                check,
                100 * check / copy);
    }

    /** The median, in MiB/s. */
    private static double rate(IntConsumer work) {
        double[] rates = new double[ROUNDS];
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            long start = System.nanoTime();
            IntStream.range(0, BUFFERS).forEach(work);
            rates[Math.max(0, round)] = BUFFERS * (BUFFER_BYTES >> 20) * 1e9 / (System.nanoTime() - start);
        }
        Arrays.sort(rates);
        return rates[ROUNDS / 2];
    }
}
