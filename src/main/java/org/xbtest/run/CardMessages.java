package org.xbtest.run;

import org.xbtest.device.CardException;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;

/** One ID for each way in which a card can be out of reach. */
public final class CardMessages {
    private static final Id1 NO_SUCH_DEVICE = new Id1("ITF_920");
    private static final Id1 NOT_AN_XBTEST_DESIGN = new Id1("ITF_921");
    private static final Id0 NO_DRIVER = new Id0("ITF_185");
    private static final Id1 NOT_READY = new Id1("ITF_922");
    private static final Id1 NO_PERMISSION = new Id1("ITF_183");
    private static final Id1 NO_DMA = new Id1("ITF_928");
    private static final Id1 BUSY = new Id1("ITF_923");
    private static final Id1 ACCESS_FAILED = new Id1("ITF_924");
    private static final Id1 GONE = new Id1("ITF_925");
    private static final Id1 STUCK = new Id1("ITF_163");

    private CardMessages() {}

    public static Message of(CardException trouble) {
        String cause = trouble.cause();
        Message message = switch (trouble.reason()) {
            case NO_SUCH_DEVICE -> NO_SUCH_DEVICE.with(cause);
            case NOT_AN_XBTEST_DESIGN -> NOT_AN_XBTEST_DESIGN.with(cause);
            case NO_DRIVER -> NO_DRIVER.message().advise("Cause: " + cause + ".");
            case NOT_READY -> NOT_READY.with(cause);
            case NO_PERMISSION -> NO_PERMISSION.with(cause);
            case NO_DMA -> NO_DMA.with(cause);
            case BUSY -> BUSY.with(cause);
            case ACCESS_FAILED -> ACCESS_FAILED.with(cause);
            case GONE -> GONE.with(cause);
            case STUCK -> STUCK.with(cause);
        };
        return message.advise(trouble.nextStep());
    }
}
