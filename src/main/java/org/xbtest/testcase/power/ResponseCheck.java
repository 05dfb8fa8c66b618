package org.xbtest.testcase.power;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;

/** Notices a load that is switched on but draws nothing. Small rises add up until they are large enough to judge. */
final class ResponseCheck {
    private static final double REAL_RISE = 5;
    /** What the noise of a power sensor may add. */
    private static final double MIN_WATTS = 0.5;

    private static final double MIN_WATTS_PER_POINT = 0.05;

    private @Nullable Level base;

    Optional<Message> judge(Level now) {
        Level before = base;
        if (before == null || now.rate() < before.rate()) {
            base = now;
            return Optional.empty();
        }
        double rise = now.rate() - before.rate();
        if (rise < REAL_RISE) {
            return Optional.empty();
        }
        base = now;
        if (now.watts() - before.watts() >= Math.max(MIN_WATTS, MIN_WATTS_PER_POINT * rise)) {
            return Optional.empty();
        }
        return Optional.of(PowerMessages.NO_RESPONSE.with(
                Decimals.fixed(before.rate(), 1),
                Decimals.fixed(now.rate(), 1),
                Decimals.fixed(before.watts(), 1),
                Decimals.fixed(now.watts(), 1)));
    }
}
