package org.xbtest.ip.prbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.xbtest.ip.Mailbox;
import org.xbtest.ip.map.GtfRegisters;
import org.xbtest.ip.map.QuadRegisters;

/** A GTF quad: a latch gives its totals as of the last second edge, so a second's counts are a difference. */
final class QuadGtf extends Quad {
    private final long[] words = new long[QuadRegisters.LANES];
    private final long[] errors = new long[QuadRegisters.LANES];
    private int lastSecond;

    QuadGtf(Mailbox mailbox, int gt) {
        super(mailbox, gt);
    }

    @Override
    public int status() {
        return read(GtfRegisters.STATUS);
    }

    @Override
    public OptionalInt laneStatus(int lane) {
        return OptionalInt.of(read(GtfRegisters.laneStatus(lane)));
    }

    @Override
    public int second() {
        pulse(QuadRegisters.LATCH);
        return read(GtfRegisters.SECONDS);
    }

    /** Where the host missed seconds, their words are averaged and all their errors are kept. */
    @Override
    public Optional<QuadCounts> received(int second) {
        int span = Math.max(1, second - lastSecond);
        lastSecond = second;
        List<QuadCounts.Lane> lanes = new ArrayList<>(QuadRegisters.LANES);
        for (int lane = 0; lane < QuadRegisters.LANES; lane++) {
            lanes.add(new QuadCounts.Lane(
                    growth(words, lane, GtfRegisters.rxWords(lane)) / span,
                    growth(errors, lane, GtfRegisters.erroredBits(lane))));
        }
        return Optional.of(new QuadCounts(lanes));
    }

    @Override
    public QuadTxCounts transmitted() {
        int edges = second();
        List<Long> lanes = IntStream.range(0, QuadRegisters.LANES)
                .mapToObj(lane -> counter(GtfRegisters.txWords(lane)))
                .toList();
        return QuadTxCounts.between(lanes, edges, edges);
    }

    private long growth(long[] totals, int lane, int register) {
        long before = totals[lane];
        totals[lane] = counter(register);
        return Math.floorMod(totals[lane] - before, QuadTxCounts.WRAP);
    }

    private long counter(int register) {
        return Integer.toUnsignedLong(read(register)) | (long) read(register + 1) << Integer.SIZE;
    }
}
