package org.xbtest.run;

import java.util.ArrayList;
import java.util.List;
import org.xbtest.ip.Leftovers;
import org.xbtest.ip.Mailbox;
import org.xbtest.ip.map.CommonRegisters;
import org.xbtest.result.Origin;

/** Stops what a dead owner may have left running. */
final class Recovery {
    private static final Origin DEVICE = Origin.of("DEVICE");

    private final Rig rig;
    private final Troubles troubles;
    private final List<String> stopped = new ArrayList<>();
    private boolean complete = true;

    Recovery(Rig rig, Troubles troubles) {
        this.rig = rig;
        this.troubles = troubles;
    }

    /** @return whether all of these IPs are now known to be idle */
    boolean stop(List<Mailbox> mailboxes) {
        for (Mailbox mailbox : mailboxes) {
            if (!troubles.guard(DEVICE, () -> stop(mailbox))) {
                complete = false;
            }
        }
        if (!stopped.isEmpty()) {
            rig.events().log(DEVICE, RunMessages.LEFTOVERS_STOPPED.with(String.join(", ", stopped)));
        }
        return complete;
    }

    private void stop(Mailbox mailbox) {
        // Verify has not run yet, and will report this. One kind's stop command may start another kind.
        if (mailbox.read(CommonRegisters.COMPONENT_ID) != mailbox.ip().kind().componentId()) {
            complete = false;
        } else if (Leftovers.stop(mailbox)) {
            stopped.add(mailbox.ip().name());
        }
    }
}
