package org.xbtest.sim.prbs;

import org.jspecify.annotations.Nullable;
import org.xbtest.device.Clock;
import org.xbtest.ip.map.GtfRegisters;
import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.sim.prbs.Transceiver.Totals;

/** A GTF quad. Its counters start at the first second edge after a clear, and a latch shows them as of the last edge. */
final class GtfQuad implements Quad {
    private final Transceiver transceiver;
    private final QuadControl control;
    private long second;
    private long clearedIn;
    private @Nullable Totals atFirstEdge;
    private Totals receivedAtEdge = Totals.NONE;
    private long sentAtEdge;
    private Totals received = Totals.NONE;
    private long sent;
    private long seconds;

    GtfQuad(Transceiver transceiver) {
        this.transceiver = transceiver;
        control = new QuadControl(transceiver, QuadKind.GTF);
    }

    @Override
    public void advance(long time) {
        long latest = time / Clock.SECOND;
        if (latest > second) {
            if (isChecking() && atFirstEdge == null) {
                transceiver.advance((second + 1) * Clock.SECOND);
                atFirstEdge = transceiver.totals();
            }
            transceiver.advance(latest * Clock.SECOND);
            receivedAtEdge =
                    atFirstEdge == null ? Totals.NONE : transceiver.totals().since(atFirstEdge);
            sentAtEdge = transceiver.words((latest - clearedIn - 1) * Clock.SECOND);
            second = latest;
        }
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
        if (QuadRegisters.LATCH.isSet(value)) {
            received = receivedAtEdge;
            sent = sentAtEdge;
            seconds = second - clearedIn;
        }
        if (QuadRegisters.CLEAR.isSet(value)) {
            clearedIn = second;
            sent = 0;
        }
        if (QuadRegisters.CLEAR.isSet(value) || !QuadRegisters.RX_ENABLE.isSet(value)) {
            forgetReceived();
        }
    }

    private void forgetReceived() {
        atFirstEdge = null;
        receivedAtEdge = Totals.NONE;
        received = Totals.NONE;
    }

    @Override
    public void stop() {
        control.stop();
        forgetReceived();
    }

    @Override
    public boolean isChecking() {
        return transceiver.isChecking();
    }
}
