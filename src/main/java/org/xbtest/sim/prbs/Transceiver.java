package org.xbtest.sim.prbs;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.xbtest.device.Clock;
import org.xbtest.ip.map.QuadRegisters;

/** What all kinds of PRBS quad have in common: one clock, one PLL and four lanes. Its totals are never cleared. */
final class Transceiver {
    private static final long LOCK_TIME = 20 * Clock.MILLISECOND;
    private static final long RESET_TIME = 50 * Clock.MILLISECOND;
    private static final int PERCENT = 100;

    final Level powerGood;
    final Level pllLock;
    final List<PrbsLane> lanes;
    private final long wordsPerSecond;
    private long now;
    private long rxWords;
    private boolean checking;

    /** What the receivers have counted. */
    record Totals(long words, List<Long> errors) {
        static final Totals NONE = new Totals(0, Collections.nCopies(QuadRegisters.LANES, 0L));

        Totals since(Totals earlier) {
            return new Totals(
                    words - earlier.words,
                    IntStream.range(0, errors.size())
                            .mapToObj(lane -> errors.get(lane) - earlier.errors.get(lane))
                            .toList());
        }
    }

    Transceiver(long nominalWordsPerSecond, DoubleUnaryOperator errorsPerWord, QuadDefects defects) {
        wordsPerSecond = defects.noPllLock() ? 0 : nominalWordsPerSecond * (PERCENT - defects.percentSlow()) / PERCENT;
        powerGood = new Level(defects.noPowerGood());
        pllLock = new Level(defects.noPllLock());
        lanes = defects.plugs().stream()
                .map(plug -> new PrbsLane(plug, defects.noPllLock() || defects.stuckReset(), errorsPerWord))
                .toList();
    }

    long now() {
        return now;
    }

    /** The words that the clock gives in that time. */
    long words(long nanos) {
        return nanos / Clock.SECOND * wordsPerSecond + nanos % Clock.SECOND * wordsPerSecond / Clock.SECOND;
    }

    void advance(long time) {
        if (checking && time > now) {
            for (PrbsLane lane : lanes) {
                long up = Math.max(now, Math.min(time, lane.upFrom()));
                lane.check(words(up) - words(now), words(time) - words(up));
            }
            rxWords += words(time) - words(now);
        }
        now = Math.max(now, time);
    }

    Totals totals() {
        return new Totals(rxWords, lanes.stream().map(PrbsLane::errors).toList());
    }

    boolean isChecking() {
        return checking;
    }

    void setChecking(boolean on) {
        checking = on;
    }

    void insertError(int lane) {
        if (checking) {
            lanes.get(lane).insertError(now);
        }
    }

    void reset(boolean pll, boolean tx, boolean rx) {
        if (pll) {
            pllLock.drop(now, LOCK_TIME);
        }
        lanes.forEach(lane -> resetLane(lane, tx, rx));
    }

    void resetLane(PrbsLane lane, boolean tx, boolean rx) {
        if (tx) {
            lane.txDone.drop(now, RESET_TIME);
        }
        if (rx) {
            lane.rxDone.drop(now, RESET_TIME);
        }
    }
}
