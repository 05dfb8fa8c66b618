package org.xbtest.sim.prbs;

import org.xbtest.device.Clock;
import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.sim.prbs.Transceiver.Totals;

/** A GTM or GTYP quad. Each edge of its one-second timer publishes what was received in the second just ended. */
final class PerSecondQuad implements Quad {
    private final Transceiver transceiver;
    private final QuadKind kind;
    private final QuadControl control;
    private long second;
    private Totals atLastEdge = Totals.NONE;
    private Totals published = Totals.NONE;
    private long publishesFrom;
    private boolean enabledBefore;
    private long clearedIn;
    private long txBeforeClear;
    private long txLatched;

    PerSecondQuad(Transceiver transceiver, QuadKind kind) {
        this.transceiver = transceiver;
        this.kind = kind;
        control = new QuadControl(transceiver, kind);
    }

    @Override
    public void advance(long time) {
        long latest = time / Clock.SECOND;
        // Only the last two edges leave a trace.
        for (long edge = Math.max(second + 1, latest - 1); edge <= latest; edge++) {
            transceiver.advance(edge * Clock.SECOND);
            published = transceiver.totals().since(atLastEdge);
            atLastEdge = transceiver.totals();
            second = edge;
        }
        transceiver.advance(time);
    }

    @Override
    public int read(int register) {
        if (register >= QuadRegisters.TX_WORDS && register < QuadRegisters.STOPWATCH) {
            return QuadRegisters.pair(txLatched, txLatched)[
                    (register - QuadRegisters.TX_WORDS) % QuadRegisters.PAIR_WORDS];
        }
        if (register >= QuadRegisters.RX_COUNTERS && register < QuadRegisters.SECONDS) {
            int word = register - QuadRegisters.RX_COUNTERS;
            Totals shown = isChecking() && second >= publishesFrom ? published : Totals.NONE;
            long errors = shown.errors().get(word / QuadRegisters.PAIR_WORDS);
            return QuadRegisters.pair(shown.words(), errors)[word % QuadRegisters.PAIR_WORDS];
        }
        return switch (register) {
            case QuadRegisters.STOPWATCH -> (int) (second - clearedIn);
            case QuadRegisters.SECONDS ->
                QuadRegisters.SECOND_TOGGLE.of(second % 2)
                        | QuadRegisters.SECOND_COUNT.of(second & QuadRegisters.SECOND_COUNT.max());
            case QuadRegisters.STATUS -> control.status();
            default -> control.read(register);
        };
    }

    @Override
    public void write(int register, int value) {
        if (register == QuadRegisters.CONTROL) {
            command(value);
        }
        control.write(register, value);
    }

    private void command(int value) {
        if (QuadRegisters.RX_ENABLE.isSet(value) && !isChecking()) {
            // The first edge starts the count, but a GTYP that has run before publishes a part of a second there.
            publishesFrom = second + (kind == QuadKind.GTYP && enabledBefore ? 1 : 2);
            enabledBefore = true;
        }
        if (QuadRegisters.LATCH.isSet(value)) {
            txLatched = txSnapshot();
        }
        if (QuadRegisters.CLEAR.isSet(value)) {
            txBeforeClear = txSnapshot();
            txLatched = 0;
            clearedIn = second;
        }
    }

    /** Counting restarts at the first edge after a clear, and only an edge takes a snapshot. */
    private long txSnapshot() {
        return second == clearedIn ? txBeforeClear : transceiver.words((second - clearedIn - 1) * Clock.SECOND);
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
