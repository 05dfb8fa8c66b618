package org.xbtest.sim.ethernet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All lanes of a card and what joins them. Time moves from event to event, so a day costs no more than a second. */
public final class Network {
    /** Keeps a step, in a script's ticks, far inside a long. */
    private static final long LONGEST_STEP = Duration.ofDays(100).toNanos();

    private final Map<Integer, List<Lane>> byGt = new HashMap<>();
    private final List<Lane> lanes = new ArrayList<>();
    private final @Nullable LearningSwitch learningSwitch;
    private long now;

    /** @param switched whether frames go to a switch. Each GT is then connected to itself, as its port mirrors it */
    public Network(boolean switched) {
        learningSwitch = switched ? new LearningSwitch(lanes) : null;
    }

    public void add(int gt, List<Lane> gtLanes) {
        byGt.put(gt, gtLanes);
        lanes.addAll(gtLanes);
    }

    /** Leads the transmitters of one GT to the receivers of another, or of the same, lane to lane. */
    public void connect(int fromGt, int toGt) {
        List<Lane> senders = Objects.requireNonNull(byGt.get(fromGt));
        List<Lane> receivers = Objects.requireNonNull(byGt.get(toGt));
        for (int lane = 0; lane < senders.size(); lane++) {
            receivers.get(lane).listenTo(senders.get(lane));
        }
    }

    public void powerUp() {
        lanes.forEach(Lane::powerUp);
        settle();
    }

    /** Must follow every change to a lane. */
    public void settle() {
        for (Lane lane : lanes) {
            lane.settle(now);
        }
    }

    public void advance(long time) {
        while (now < time) {
            long next = now + Math.min(time - now, LONGEST_STEP);
            for (Lane lane : lanes) {
                next = Math.min(next, lane.nextEvent(now));
            }
            for (Lane lane : lanes) {
                Burst burst = lane.pass(now, next);
                if (burst != null) {
                    deliver(lane, burst);
                }
            }
            now = next;
            settle();
        }
    }

    private void deliver(Lane sender, Burst burst) {
        if (learningSwitch != null && !sender.settings().localLoopback()) {
            learningSwitch.forward(sender, burst);
            return;
        }
        for (Lane lane : lanes) {
            if (lane.feeder() == sender) {
                lane.receive(burst);
            }
        }
    }
}
