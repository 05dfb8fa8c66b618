package org.xbtest.testcase.multiprbs;

import org.xbtest.design.IpKind;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;
import org.xbtest.testcase.gt.Transceivers;

/** What differs between the three test cases. */
public enum Family {
    GTF(IpKind.GTF_PRBS, 32, 10.3125),
    GTM(IpKind.GTM_PRBS, 128, 56.42),
    GTYP(IpKind.GTYP_PRBS, 66, 32);

    static final double GIGA = 1e9;
    static final double TOLERANCE_PERCENT = 0.5;
    private static final int WIDE_EMPHASIS = 63;

    private final IpKind kind;
    private final int bitsPerWord;
    private final double gbps;

    Family(IpKind kind, int bitsPerWord, double gbps) {
        this.kind = kind;
        this.bitsPerWord = bitsPerWord;
        this.gbps = gbps;
    }

    IpKind kind() {
        return kind;
    }

    int bitsPerWord() {
        return bitsPerWord;
    }

    double bitsPerSecond() {
        return gbps * GIGA;
    }

    int maxEmphasis() {
        return this == GTM ? WIDE_EMPHASIS : Transceivers.NARROW_EMPHASIS;
    }

    boolean accepts(double bitRate) {
        return Math.abs(bitRate / bitsPerSecond() - 1) * 100 <= TOLERANCE_PERCENT;
    }

    Message rateFinding(int lane, String direction, double bitRate) {
        return (accepts(bitRate) ? PrbsMessages.RATE_RIGHT : PrbsMessages.RATE_WRONG)
                .with(lane, direction, Decimals.fixed(gbps, 2), TOLERANCE_PERCENT, Decimals.fixed(bitRate / GIGA, 4));
    }
}
