package org.xbtest.testcase.gtmac;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.xbtest.design.IpKind;
import org.xbtest.json.Node;
import org.xbtest.run.Planning;
import org.xbtest.testcase.gt.GtMembers;

/** Applies {@code mac_to_mac_connection}: which GTs stand alone, and which are cabled to each other. */
final class Connections {
    private static final String MEMBER = "mac_to_mac_connection";
    private static final List<String> LEADERS_MEMBERS = List.of(
            "test_sequence", "disable_lane", "utilisation", "traffic_type", "packet_cfg", "match_tx_rx", "tx_mapping");

    private Connections() {}

    /** Groups of one GT, or of a leader and then its follower. */
    static List<List<Port>> groups(Node member, Planning planning) {
        Map<Integer, Port> ports = new TreeMap<>();
        GtMembers.byGt(member, IpKind.GT_MAC, Set.of(), planning)
                .forEach((gt, entry) -> ports.put(gt, new Port(gt, entry)));
        Map<Integer, List<Port>> groups = new TreeMap<>();
        Map<Port, Node> followers = new LinkedHashMap<>();
        for (Port port : ports.values()) {
            Node link = link(port, planning);
            if (link.number(port.gt()) != port.gt()) {
                followers.put(port, link);
            } else if (link.exists() || !port.global().mentions(MEMBER)) {
                groups.put(port.gt(), new ArrayList<>(List.of(port)));
            }
        }
        followers.forEach((follower, link) -> {
            int leader = (int) link.asLong();
            List<Port> group = groups.get(leader);
            refuseOwnTraffic(follower, leader, planning);
            if (group != null && group.size() == 1) {
                group.add(follower);
                planning.note(follower.origin(), MacMessages.FOLLOWS_PEER.with(leader));
            } else if (group != null) {
                refuse(follower, link, "GT " + group.get(1).gt() + " is connected to it already", planning);
            } else if (ports.containsKey(leader)) {
                refuse(follower, link, "that GT follows another one itself, so neither has a sequence", planning);
            } else if (!member.mentions(Integer.toString(leader))) {
                refuse(follower, link, "the test file has no entry for that GT", planning);
            }
        });
        return List.copyOf(groups.values());
    }

    /** The member may stand in the lanes too, but an IP has one sequence, so all four must come to the same GT. */
    private static Node link(Port port, Planning planning) {
        List<Node> links = IntStream.range(0, GtMembers.LANES)
                .mapToObj(lane -> port.lane(lane).get(MEMBER))
                .map(own -> own.exists() ? own : port.global().get(MEMBER))
                .toList();
        Node first = links.stream().filter(Node::exists).findFirst().orElse(links.get(0));
        if (links.stream().anyMatch(link -> link.number(port.gt()) != first.number(port.gt()))) {
            refuse(port, first, "its other lanes are connected elsewhere, and a GT has one sequence", planning);
        }
        return first;
    }

    private static void refuse(Port port, Node link, String reason, Planning planning) {
        planning.refuse(link, MacMessages.BAD_CONNECTION.with(port.gt(), link.asLong(), reason));
    }

    private static void refuseOwnTraffic(Port follower, int leader, Planning planning) {
        List<Node> levels = new ArrayList<>(List.of(follower.global()));
        IntStream.range(0, GtMembers.LANES).mapToObj(follower::lane).forEach(levels::add);
        for (Node level : levels) {
            for (String name : LEADERS_MEMBERS) {
                Node own = level.get(name);
                if (own.exists()) {
                    planning.refuse(
                            own, MacMessages.FOLLOWER_SETS_MEMBER.with(own.path(), "it is taken from GT " + leader));
                }
            }
        }
    }
}
