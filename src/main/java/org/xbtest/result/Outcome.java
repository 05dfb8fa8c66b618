package org.xbtest.result;

/** How a run ended. */
public enum Outcome {
    PASSED(0),
    /** It ran to its end, and a check failed. */
    CARD_FAILED(1),
    /** The input or the set-up was refused, so it says nothing about the card. */
    REFUSED(2),
    /** Another run owns the card. */
    BUSY(3),
    ABORTED(4);

    private final int detailedStatus;

    Outcome(int detailedStatus) {
        this.detailedStatus = detailedStatus;
    }

    /** The outcome of two runs together. A failed card is never hidden behind another card's trouble. */
    public Outcome and(Outcome other) {
        if (this == CARD_FAILED || other == CARD_FAILED) {
            return CARD_FAILED;
        }
        return detailedStatus >= other.detailedStatus ? this : other;
    }

    public int exitStatus(boolean detailed) {
        return detailed ? detailedStatus : Math.min(1, detailedStatus);
    }
}
