package org.xbtest.device;

/** A card cannot be found, opened or reached. The text names the cause; the next step says what to try. */
public final class CardException extends RuntimeException {
    public enum Reason {
        NO_SUCH_DEVICE,
        NOT_AN_XBTEST_DESIGN,
        NO_DRIVER,
        NOT_READY,
        NO_PERMISSION,
        NO_DMA,
        BUSY,
        /** An access was refused or failed. */
        ACCESS_FAILED,
        /** The card reads as all ones: it has left the bus. */
        GONE,
        /** An IP did not finish a command in time. */
        STUCK
    }

    private final Reason reason;
    private final String nextStep;

    /**
     * @param cause a phrase without a full stop
     * @param nextStep a whole sentence
     */
    public CardException(Reason reason, String cause, String nextStep) {
        super(cause);
        this.reason = reason;
        this.nextStep = nextStep;
    }

    public Reason reason() {
        return reason;
    }

    public String cause() {
        return String.valueOf(getMessage());
    }

    public String nextStep() {
        return nextStep;
    }
}
