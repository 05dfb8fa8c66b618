package org.xbtest.testcase.power;

import java.util.OptionalDouble;
import org.xbtest.message.Message;
import org.xbtest.result.Decimals;

/** Judges how well a target power was held, in constant memory. */
final class TargetCheck {
    /** Another test that starts or ends moves the power for a few seconds, through no fault of the card. */
    private static final int STRAY_PERCENT = 10;

    private final Step.Regulated step;
    private final Mean mean = new Mean();
    private long strays;

    TargetCheck(Step.Regulated step) {
        this.step = step;
    }

    void add(OptionalDouble watts) {
        mean.add(watts);
        if (watts.isPresent() && !step.accepts(watts.getAsDouble())) {
            strays++;
        }
    }

    Message verdict() {
        if (2 * mean.count() < step.seconds()) {
            return PowerMessages.TARGET_NOT_MEASURED.with(mean.count(), step.seconds());
        }
        double watts = mean.value().orElseThrow();
        if (!step.accepts(watts)) {
            return PowerMessages.MEAN_OFF_TARGET.with(Decimals.fixed(watts, 1), step.band());
        }
        if (100 * strays > STRAY_PERCENT * mean.count()) {
            return PowerMessages.TARGET_NOT_HELD.with(strays, mean.count(), step.band(), STRAY_PERCENT);
        }
        return PowerMessages.TARGET_HELD.with(Decimals.fixed(watts, 1), step.band(), mean.count());
    }
}
