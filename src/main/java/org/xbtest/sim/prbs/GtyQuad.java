package org.xbtest.sim.prbs;

import java.util.List;
import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.ip.map.SingleQuadRegisters;
import org.xbtest.sim.prbs.Transceiver.Totals;

/** The quad of a GT PRBS IP. It counts errored words, live, and nothing drives its TX counters. */
public final class GtyQuad implements Quad {
    private static final int BITS_PER_WORD = 66;
    private static final int LANE_BITS = 0x71FF_FFFF;
    private static final int ENABLES = SingleQuadRegisters.TX_ENABLE.mask() | SingleQuadRegisters.RX_ENABLE.mask();

    private final Transceiver transceiver;
    private final int[] laneWords = new int[QuadRegisters.LANES];
    private int stored;
    private Totals atClear = Totals.NONE;

    public GtyQuad(QuadDefects defects) {
        transceiver = new Transceiver(SingleQuadRegisters.WORDS_PER_SECOND, GtyQuad::shareOfBadWords, defects);
    }

    private static double shareOfBadWords(double bitErrorRatio) {
        return -Math.expm1(BITS_PER_WORD * Math.log1p(-bitErrorRatio));
    }

    @Override
    public void advance(long time) {
        transceiver.advance(time);
    }

    @Override
    public int read(int register) {
        if (register == SingleQuadRegisters.CONTROL) {
            return status();
        }
        Totals received = transceiver.totals().since(atClear);
        int word = 0;
        for (int lane = 0; lane < laneWords.length; lane++) {
            word |= WideCounter.word(received.words(), SingleQuadRegisters.rxWords(lane), register)
                    | WideCounter.word(received.errors().get(lane), SingleQuadRegisters.erroredWords(lane), register)
                    | (register == SingleQuadRegisters.laneSettings(lane) ? laneWords[lane] : 0);
        }
        return word;
    }

    private int status() {
        long now = transceiver.now();
        List<PrbsLane> lanes = transceiver.lanes;
        int word = stored
                | SingleQuadRegisters.POWER_GOOD.of(transceiver.powerGood.isHigh(now))
                | SingleQuadRegisters.PLL_LOCK.of(transceiver.pllLock.isHigh(now))
                | SingleQuadRegisters.TX_RESET_DONE.of(lanes.stream().allMatch(lane -> lane.txDone.isHigh(now)))
                | SingleQuadRegisters.RX_RESET_DONE.of(lanes.stream().allMatch(lane -> lane.rxDone.isHigh(now)));
        for (int n = 0; n < lanes.size(); n++) {
            word |= SingleQuadRegisters.errorSeen(n).of(lanes.get(n).errorSeen())
                    | SingleQuadRegisters.rxSeedZero(n).of(lanes.get(n).seedZero());
        }
        return word;
    }

    @Override
    public void write(int register, int value) {
        int lane = register - SingleQuadRegisters.laneSettings(0);
        if (lane >= 0 && lane < laneWords.length) {
            laneWords[lane] = value & LANE_BITS;
            transceiver
                    .lanes
                    .get(lane)
                    .route(
                            SingleQuadRegisters.LOOPBACK.get(value),
                            SingleQuadRegisters.TX_INVERTED.isSet(value),
                            SingleQuadRegisters.RX_INVERTED.isSet(value));
        } else if (register == SingleQuadRegisters.CONTROL) {
            command(value);
        }
    }

    private void command(int value) {
        stored = value & (ENABLES | SingleQuadRegisters.NO_REFERENCE.mask());
        transceiver.setChecking(SingleQuadRegisters.RX_ENABLE.isSet(value));
        if (SingleQuadRegisters.CLEAR_ERRORS.isSet(value) || !isChecking()) {
            atClear = transceiver.totals();
        }
        if (SingleQuadRegisters.CLEAR_ERRORS.isSet(value)) {
            transceiver.lanes.forEach(PrbsLane::clearErrorSeen);
        }
        if (SingleQuadRegisters.CLEAR_RX_SEEDS.isSet(value)) {
            transceiver.lanes.forEach(PrbsLane::clearSeedZero);
        }
        if (SingleQuadRegisters.RESET.isSet(value)) {
            transceiver.reset(true, true, true);
        }
        for (int lane = 0; lane < laneWords.length; lane++) {
            if (SingleQuadRegisters.insertError(lane).isSet(value)) {
                transceiver.insertError(lane);
            }
        }
    }

    @Override
    public void stop() {
        command(stored & ~ENABLES);
    }

    @Override
    public boolean isChecking() {
        return transceiver.isChecking();
    }
}
