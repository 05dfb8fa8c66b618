package org.xbtest.sim.prbs;

import java.util.function.DoubleUnaryOperator;
import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.sim.prbs.QuadDefects.Plug;

/** One lane: the path that its pattern takes, and the errors that its checker has found since power-up. */
final class PrbsLane {
    /** What a checker makes of anything but the pattern. */
    private static final double NOISE = 0.5;

    final Level txDone;
    final Level rxDone;
    private final Plug plug;
    private final DoubleUnaryOperator errorsPerWord;
    private double bitErrorRatio;
    private boolean zeros;
    private long errors;
    private double partOfAnError;
    private boolean errorSeen;
    private boolean seedZero;

    /** @param errorsPerWord what one word adds to the error counter at a given bit error ratio */
    PrbsLane(Plug plug, boolean staysInReset, DoubleUnaryOperator errorsPerWord) {
        this.plug = plug;
        this.errorsPerWord = errorsPerWord;
        txDone = new Level(staysInReset);
        rxDone = new Level(staysInReset);
        route(0, false, false);
    }

    void route(int loopback, boolean txInverted, boolean rxInverted) {
        boolean nearEnd = loopback == QuadRegisters.NEAR_END_PCS || loopback == QuadRegisters.NEAR_END_PMA;
        Plug path = nearEnd ? Plug.PERFECT : plug;
        // A far-end loopback sends what it receives, so the pattern never gets onto the wire.
        boolean noSignal = path.missing() || (loopback != 0 && !nearEnd);
        zeros = path.zeros() && !noSignal && !rxInverted;
        if (noSignal || path.zeros() || (path.crossed() ^ txInverted ^ rxInverted)) {
            bitErrorRatio = zeros ? 0 : NOISE;
        } else {
            bitErrorRatio = path.bitErrorRatio();
        }
    }

    /** The time from which both directions are out of reset. */
    long upFrom() {
        return Math.max(txDone.highFrom(), rxDone.highFrom());
    }

    void check(long wordsInReset, long wordsUp) {
        double due = partOfAnError
                + wordsInReset * errorsPerWord.applyAsDouble(NOISE)
                + wordsUp * errorsPerWord.applyAsDouble(bitErrorRatio);
        long found = (long) due;
        partOfAnError = due - found;
        errors += found;
        errorSeen |= found > 0;
        seedZero |= zeros && wordsUp > 0;
    }

    void insertError(long now) {
        if (now >= upFrom() && !zeros) {
            errors++;
            errorSeen = true;
        }
    }

    long errors() {
        return errors;
    }

    boolean errorSeen() {
        return errorSeen;
    }

    boolean seedZero() {
        return seedZero;
    }

    void clearErrorSeen() {
        errorSeen = false;
    }

    void clearSeedZero() {
        seedZero = false;
    }
}
