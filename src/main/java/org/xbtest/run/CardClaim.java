package org.xbtest.run;

import org.xbtest.design.IpKind;
import org.xbtest.device.CardException;
import org.xbtest.device.CardLock;
import org.xbtest.ip.Mailbox;
import org.xbtest.ip.VerifyIp;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;

/**
 * The claim flag in the Verify IP. The host's lock keeps our own runs apart; this flag is the only lock that AMD's
 * program knows.
 */
final class CardClaim {
    static final Origin ORIGIN = Origin.of("VERIFY");

    private final VerifyIp verify;
    private final String ipName;
    private final CardLock lock;
    private final Events events;
    private boolean held;
    private boolean inherited;

    CardClaim(Mailbox mailbox, CardLock lock, Events events) {
        this.verify = new VerifyIp(mailbox);
        this.ipName = mailbox.ip().name();
        this.lock = lock;
        this.events = events;
    }

    /**
     * @param takeOver whether the user vouches that an existing claim is dead
     * @return false if a live program has the card
     */
    boolean take(boolean takeOver) {
        int component = verify.componentId();
        if (component != IpKind.VERIFY.componentId()) {
            throw new CardException(
                    CardException.Reason.NOT_AN_XBTEST_DESIGN,
                    ipName + " answers with component ID " + Integer.toUnsignedString(component)
                            + ", so it is no Verify IP",
                    "Check that the design archive belongs to the design loaded on the card.");
        }
        boolean claimed = verify.isClaimed();
        boolean alarm = verify.status().alarm();
        if (claimed && !alarm && !lock.abandoned() && !takeOver) {
            events.log(ORIGIN, RunMessages.CLAIMED_BY_OTHER.message());
            return false;
        }
        inherited = claimed || alarm || lock.abandoned();
        lock.noteClaim(true);
        if (claimed) {
            events.log(ORIGIN, RunMessages.DEAD_OWNER.message());
            verify.release();
        } else if (alarm) {
            events.log(ORIGIN, RunMessages.STALE_ALARM.message());
        }
        held = true;
        verify.claim();
        if (verify.isClaimedTwice()) {
            held = false;
            lock.noteClaim(false);
            events.log(ORIGIN, RunMessages.CLAIMED_BY_OTHER.message());
        }
        return held;
    }

    boolean held() {
        return held;
    }

    /** Whether the last owner died, and so may have left IPs running. */
    boolean inherited() {
        return inherited;
    }

    void release() {
        if (verify.isClaimedTwice()) {
            events.log(ORIGIN, RunMessages.CLAIMED_TWICE.with(ipName));
        }
        verify.release();
        lock.noteClaim(false);
    }
}
