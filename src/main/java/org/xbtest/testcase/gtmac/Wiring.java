package org.xbtest.testcase.gtmac;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Who sends to whom in a group of one GT or two, from the leader's {@code tx_mapping}. */
final class Wiring {
    private final Map<LaneId, LaneId> peers = new LinkedHashMap<>();

    /** @param gts one GT, or a leader and its follower */
    Wiring(List<Integer> gts, int[] mapping) {
        int leader = gts.get(0);
        int far = gts.get(gts.size() - 1);
        for (int lane = 0; lane < mapping.length; lane++) {
            peers.put(new LaneId(leader, lane), new LaneId(far, mapping[lane]));
        }
        if (far != leader) {
            // The address filter passes only frames from the lane that this lane sends to, so the way back is the
            // inverse.
            for (int lane = 0; lane < mapping.length; lane++) {
                LaneId id = new LaneId(far, lane);
                peers.put(id, senders(id).stream().findFirst().orElse(new LaneId(leader, lane)));
            }
        }
    }

    List<LaneId> lanes() {
        return List.copyOf(peers.keySet());
    }

    LaneId peer(LaneId lane) {
        return Objects.requireNonNull(peers.get(lane));
    }

    boolean isPaired(LaneId lane) {
        return peer(peer(lane)).equals(lane);
    }

    List<LaneId> senders(LaneId receiver) {
        return peers.entrySet().stream()
                .filter(entry -> entry.getValue().equals(receiver))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** These lanes, and every lane that would be left talking to one of them. */
    Set<LaneId> withDependents(Set<LaneId> disabled) {
        Set<LaneId> all = new HashSet<>(disabled);
        for (int round = 0; round < peers.size(); round++) {
            lanes().stream().filter(lane -> all.contains(peer(lane))).toList().forEach(all::add);
        }
        return all;
    }
}
