package org.xbtest.sim.prbs;

import java.util.Arrays;
import java.util.List;
import org.xbtest.ip.map.QuadRegisters;

/** The control, lane and status words, which GTM, GTYP and GTF quads share. */
final class QuadControl {
    private static final int ENABLES = QuadRegisters.TX_ENABLE.mask() | QuadRegisters.RX_ENABLE.mask();

    private final Transceiver transceiver;
    private final int laneBits;
    private final int[] laneWords = new int[QuadRegisters.LANES];
    private int stored;

    QuadControl(Transceiver transceiver, QuadKind kind) {
        this.transceiver = transceiver;
        laneBits = kind.laneBits();
        Arrays.fill(laneWords, kind.laneAtPowerUp());
    }

    int read(int register) {
        int lane = register - QuadRegisters.laneSettings(0);
        if (lane >= 0 && lane < laneWords.length) {
            return laneWords[lane];
        }
        return register == QuadRegisters.CONTROL ? stored : 0;
    }

    void write(int register, int value) {
        int lane = register - QuadRegisters.laneSettings(0);
        if (lane >= 0 && lane < laneWords.length) {
            laneWords[lane] = value & laneBits;
            transceiver
                    .lanes
                    .get(lane)
                    .route(
                            QuadRegisters.LOOPBACK.get(value),
                            QuadRegisters.TX_INVERTED.isSet(value),
                            QuadRegisters.RX_INVERTED.isSet(value));
        } else if (register == QuadRegisters.CONTROL) {
            command(value);
        }
    }

    void stop() {
        command(stored & ~ENABLES);
    }

    int status() {
        long now = transceiver.now();
        List<PrbsLane> lanes = transceiver.lanes;
        int word = transceiver.powerGood.bits(QuadRegisters.POWER_GOOD, now)
                | transceiver.pllLock.bits(QuadRegisters.PLL_LOCK, now)
                | Level.bits(lanes.stream().map(lane -> lane.txDone).toList(), QuadRegisters.TX_RESET_DONE, now)
                | Level.bits(lanes.stream().map(lane -> lane.rxDone).toList(), QuadRegisters.RX_RESET_DONE, now);
        for (int n = 0; n < lanes.size(); n++) {
            word |= QuadRegisters.errorSeen(n).of(lanes.get(n).errorSeen())
                    | QuadRegisters.rxSeedZero(n).of(lanes.get(n).seedZero());
        }
        return word;
    }

    private void command(int value) {
        stored = value & (ENABLES | QuadRegisters.NO_REFERENCE.mask());
        transceiver.setChecking(QuadRegisters.RX_ENABLE.isSet(value));
        if (QuadRegisters.CLEAR.isSet(value)) {
            clear();
        }
        boolean tx = QuadRegisters.RESET_ALL.isSet(value) || QuadRegisters.RESET_TX.isSet(value);
        boolean rx = QuadRegisters.RESET_ALL.isSet(value) || QuadRegisters.RESET_RX.isSet(value);
        transceiver.reset(
                tx || rx,
                tx || QuadRegisters.RESET_TX_DATAPATH.isSet(value),
                rx || QuadRegisters.RESET_RX_DATAPATH.isSet(value));
        for (int lane = 0; lane < laneWords.length; lane++) {
            if (QuadRegisters.insertError(lane).isSet(value)) {
                transceiver.insertError(lane);
            }
        }
    }

    private void clear() {
        long now = transceiver.now();
        transceiver.powerGood.clear(now);
        transceiver.pllLock.clear(now);
        for (PrbsLane lane : transceiver.lanes) {
            lane.txDone.clear(now);
            lane.rxDone.clear(now);
            lane.clearErrorSeen();
            lane.clearSeedZero();
        }
    }
}
