package org.xbtest.ip.prbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.xbtest.ip.Mailbox;
import org.xbtest.ip.map.QuadRegisters;

/** A GTM or GTYP quad: it publishes each second's RX counts by itself. */
final class QuadVersal extends Quad {
    QuadVersal(Mailbox mailbox, int gt) {
        super(mailbox, gt);
    }

    @Override
    public int status() {
        return read(QuadRegisters.STATUS);
    }

    @Override
    public OptionalInt laneStatus(int lane) {
        return OptionalInt.empty();
    }

    @Override
    public int second() {
        return QuadRegisters.SECOND_COUNT.get(read(QuadRegisters.SECONDS));
    }

    @Override
    public Optional<QuadCounts> received(int second) {
        int[] words = bulkRead();
        if (QuadRegisters.SECOND_COUNT.get(words[words.length - 1]) != second) {
            return Optional.empty();
        }
        List<QuadCounts.Lane> lanes = new ArrayList<>(QuadRegisters.LANES);
        for (int lane = 0; lane < QuadRegisters.LANES; lane++) {
            int start = lane * QuadRegisters.PAIR_WORDS;
            lanes.add(new QuadCounts.Lane(
                    QuadRegisters.firstOfPair(words, start), QuadRegisters.secondOfPair(words, start)));
        }
        return Optional.of(new QuadCounts(lanes));
    }

    @Override
    public QuadTxCounts transmitted() {
        int before = read(QuadRegisters.STOPWATCH);
        pulse(QuadRegisters.LATCH);
        int after = read(QuadRegisters.STOPWATCH);
        int[] words = new int[2 * QuadRegisters.PAIR_WORDS];
        Arrays.setAll(words, index -> read(QuadRegisters.TX_WORDS + index));
        List<Long> lanes = new ArrayList<>();
        for (int start = 0; start < words.length; start += QuadRegisters.PAIR_WORDS) {
            lanes.add(QuadRegisters.firstOfPair(words, start));
            lanes.add(QuadRegisters.secondOfPair(words, start));
        }
        return QuadTxCounts.between(lanes, before, after);
    }
}
