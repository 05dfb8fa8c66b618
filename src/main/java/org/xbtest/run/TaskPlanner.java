package org.xbtest.run;

import java.util.List;
import org.xbtest.json.Node;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.result.Origin;

/** Resolves {@code tasks.device_mgmt}. */
final class TaskPlanner {
    private static final Origin ORIGIN = Origin.of("DEVICE_MGMT");
    private static final List<Long> PERIODS = List.of(0L, 16L, 32L, 64L, 128L);
    private static final int DEFAULT_PERIOD = 16;

    private TaskPlanner() {}

    static int watchdogSeconds(Node task, Planning planning) {
        long seconds = planning.settings(ORIGIN, task).number("watchdog_duration", DEFAULT_PERIOD);
        if (!PERIODS.contains(seconds)) {
            planning.refuse(task.get("watchdog_duration"), RunMessages.WATCHDOG_BAD_PERIOD.with(seconds, PERIODS));
        } else if (seconds == 0) {
            planning.note(ORIGIN, RunMessages.WATCHDOG_OFF.message());
        } else {
            Id1 id = seconds == DEFAULT_PERIOD ? RunMessages.WATCHDOG_DEFAULT : RunMessages.WATCHDOG_LONG;
            planning.note(ORIGIN, id.with(seconds));
        }
        return (int) seconds;
    }
}
