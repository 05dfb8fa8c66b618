package org.xbtest.sim.prbs;

import org.xbtest.device.Clock;
import org.xbtest.ip.map.GtfRegisters;
import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.sim.prbs.Transceiver.Totals;

/** A GTF quad. Its counters run from the last clear and show only when latched; its lanes can be reset singly. */
final class GtfQuad implements Quad {
    private final Transceiver transceiver;
    private final QuadControl control;
    private long clearedAt;
    private Totals atClear = Totals.NONE;
    private Totals received = Totals.NONE;
    private long sent;
    private long seconds;

    GtfQuad(Transceiver transceiver) {
        this.transceiver = transceiver;
        control = new QuadControl(transceiver, QuadKind.GTF);
    }

    @Override
    public void advance(long time) {
        transceiver.advance(time);
    }

    @Override
    public int read(int register) {
        if (register == GtfRegisters.SECONDS) {
            return (int) seconds;
        }
        if (register == GtfRegisters.STATUS) {
            return control.status();
        }
        int word = control.read(register);
        for (int lane = 0; lane < QuadRegisters.LANES; lane++) {
            word |= WideCounter.word(sent, GtfRegisters.txWords(lane), register)
                    | WideCounter.word(received.words(), GtfRegisters.rxWords(lane), register)
                    | WideCounter.word(received.errors().get(lane), GtfRegisters.erroredBits(lane), register)
                    | (register == GtfRegisters.laneStatus(lane) ? status(transceiver.lanes.get(lane)) : 0);
        }
        return word;
    }

    private int status(PrbsLane lane) {
        long now = transceiver.now();
        int word = transceiver.powerGood.bits(GtfRegisters.LANE_POWER_GOOD, now);
        for (GtfRegisters.Stage stage : GtfRegisters.Stage.values()) {
            word |= lane.txDone.bits(stage.tx(), now) | lane.rxDone.bits(stage.rx(), now);
        }
        return word;
    }

    @Override
    public void write(int register, int value) {
        int lane = register - GtfRegisters.laneStatus(0);
        if (lane >= 0 && lane < QuadRegisters.LANES) {
            boolean all = GtfRegisters.LANE_RESET_ALL.isSet(value);
            transceiver.resetLane(
                    transceiver.lanes.get(lane),
                    all || GtfRegisters.LANE_RESET_TX.isSet(value) || GtfRegisters.LANE_RESET_TX_DATAPATH.isSet(value),
                    all || GtfRegisters.LANE_RESET_RX.isSet(value) || GtfRegisters.LANE_RESET_RX_DATAPATH.isSet(value));
        } else if (register == QuadRegisters.CONTROL) {
            command(value);
        }
        control.write(register, value);
    }

    private void command(int value) {
        long now = transceiver.now();
        if (QuadRegisters.CLEAR.isSet(value)) {
            clearedAt = now;
            atClear = transceiver.totals();
        }
        if (QuadRegisters.LATCH.isSet(value)) {
            received = transceiver.totals().since(atClear);
            sent = transceiver.words(now) - transceiver.words(clearedAt);
            seconds = now / Clock.SECOND - clearedAt / Clock.SECOND;
        }
    }

    @Override
    public void stop() {
        control.stop();
    }

    @Override
    public boolean isChecking() {
        return transceiver.isChecking();
    }
}
