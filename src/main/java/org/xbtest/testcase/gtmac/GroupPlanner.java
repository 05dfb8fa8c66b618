package org.xbtest.testcase.gtmac;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.xbtest.design.CardDefinition.Transceiver;
import org.xbtest.design.IpKind;
import org.xbtest.device.MacAddress;
import org.xbtest.ip.mac.LaneSetup;
import org.xbtest.ip.mac.Traffic;
import org.xbtest.json.Node;
import org.xbtest.result.Track;
import org.xbtest.run.Echo;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;
import org.xbtest.testcase.gt.GtMembers;
import org.xbtest.testcase.gt.Transceivers;

/** Resolves the lanes of one GT, or of two that are cabled together. */
final class GroupPlanner {
    private static final double DEFAULT_LOSS_THRESHOLD = 1e-6;

    private final List<Port> ports;
    private final Port leader;
    private final AddressBook addresses;
    private final Planning planning;
    private final Wiring wiring;
    /** By lane number: a follower sends what the leader's lane of the same number sends. */
    private final List<Traffic> traffic = new ArrayList<>();

    private final List<Boolean> matches = new ArrayList<>();
    private final Set<LaneId> switchedOff = new HashSet<>();
    private final Map<LaneId, MacAddress> sources = new HashMap<>();
    private final Map<LaneId, MacAddress> destinations = new HashMap<>();
    private final Set<LaneId> disabled = new HashSet<>();

    GroupPlanner(List<Port> ports, AddressBook addresses, Planning planning) {
        this.ports = ports;
        this.leader = ports.get(0);
        this.addresses = addresses;
        this.planning = planning;
        int[] mapping = new int[GtMembers.LANES];
        for (int lane = 0; lane < mapping.length; lane++) {
            Settings settings = settings(leader, lane);
            if (settings.flag("disable_lane", false)) {
                switchedOff.add(new LaneId(leader.gt(), lane));
            }
            traffic.add(TrafficSettings.traffic(settings, planning));
            matches.add(settings.flag("match_tx_rx", false));
            mapping[lane] = (int) settings.number("tx_mapping", lane);
        }
        this.wiring = new Wiring(ports.stream().map(Port::gt).toList(), mapping);
    }

    MacJob plan() {
        List<Step> steps = SequenceRules.steps(leader, planning);
        List<Track.Entry> entries = leader.global().get("test_sequence").elements().stream()
                .map(entry -> Echo.entry(entry, List.of("mode")))
                .toList();
        resolveAddresses();
        disabled.addAll(wiring.withDependents(switchedOff));
        for (LaneId lane : wiring.lanes()) {
            if (!disabled.contains(lane)
                    && (source(lane).equals(MacAddress.NONE)
                            || destination(lane).equals(MacAddress.NONE))) {
                disabled.add(lane);
                if (source(lane).equals(MacAddress.NONE)) {
                    addresses.reportShortage();
                }
            }
        }
        // A member that the schema rejected has its default here, which would make for false complaints.
        if (ports.stream().allMatch(port -> port.entry().get("lane_config").isSound())) {
            refuseImpossibleWiring();
        }
        return new MacJob(ports.stream().map(port -> plan(port, entries)).toList(), steps);
    }

    private void resolveAddresses() {
        for (LaneId lane : wiring.lanes()) {
            sources.put(lane, addresses.source(lane, node(lane).get("source_addr")));
        }
        for (LaneId lane : wiring.lanes()) {
            LaneId peer = wiring.peer(lane);
            destinations.put(
                    lane, addresses.destination(peer, source(peer), node(lane).get("dest_addr")));
        }
    }

    private void refuseImpossibleWiring() {
        for (Port port : ports) {
            if (wiring.lanes().stream().allMatch(lane -> lane.gt() != port.gt() || disabled.contains(lane))) {
                String advice = wiring.withDependents(switchedOff).containsAll(disabled)
                        ? ""
                        : "The board has " + addresses.boardAddressCount()
                                + " usable MAC addresses; \"source_addr\": \"test_address\" in a lane needs none.";
                planning.refuse(
                        port.entry(), MacMessages.ALL_LANES_DISABLED.message().advise(advice));
            }
        }
        for (LaneId lane : wiring.lanes()) {
            if (lane.gt() != leader.gt() || disabled.contains(lane) || wiring.isPaired(lane) || !talksToPeer(lane)) {
                continue;
            }
            LaneId peer = wiring.peer(lane);
            // A ring through a switch delivers frames, though not from the peer: it works until counts are compared.
            boolean fed = wiring.senders(lane).stream().anyMatch(sender -> !disabled.contains(sender));
            if (ports.size() > 1 || matches.get(lane.lane()) || !fed) {
                planning.refuse(
                        node(lane).get("tx_mapping"),
                        MacMessages.IMPOSSIBLE_MAPPING.with(lane, peer, wiring.peer(peer)));
            }
        }
    }

    private PortPlan plan(Port port, List<Track.Entry> entries) {
        Transceivers transceivers = new Transceivers(
                port.gt(), planning.settings(port.origin(), port.global()), Transceivers.NARROW_EMPHASIS, planning);
        List<LanePlan> lanes = new ArrayList<>();
        for (int lane = 0; lane < GtMembers.LANES; lane++) {
            Settings settings = settings(port, lane);
            lanes.add(plan(new LaneId(port.gt(), lane), transceivers.of(settings), settings));
        }
        String name = "gt_mac " + port.gt();
        return new PortPlan(
                planning.design().ipOfGt(IpKind.GT_MAC, port.gt()).orElseThrow(),
                port.gt(),
                new Track(name, port.origin(), GtMembers.sections(name, port.entry()), entries, GtMembers.LANE_PARTS),
                List.copyOf(lanes),
                (int) leader.global().get("utilisation").number(TrafficSettings.DEFAULT_UTILISATION));
    }

    private LanePlan plan(LaneId lane, Transceiver transceiver, Settings settings) {
        LaneId peer = wiring.peer(lane);
        int largestIncoming = wiring.senders(lane).stream()
                .mapToInt(sender -> traffic.get(sender.lane()).largestFrame())
                .max()
                .orElse(traffic.get(lane.lane()).largestFrame());
        LaneSetup setup = new LaneSetup(
                !disabled.contains(lane),
                source(lane),
                destination(lane),
                traffic.get(lane.lane()),
                largestIncoming,
                transceiver);
        boolean peerSilent = setup.sends()
                && talksToPeer(lane)
                && wiring.isPaired(lane)
                && !disabled.contains(peer)
                && traffic.get(peer.lane()).utilisation() == 0;
        return new LanePlan(
                lane,
                peer,
                setup,
                matches.get(lane.lane()),
                peerSilent,
                TrafficSettings.limits(settings),
                settings.real("frame_loss_threshold", DEFAULT_LOSS_THRESHOLD));
    }

    private boolean talksToPeer(LaneId lane) {
        return destination(lane).equals(source(wiring.peer(lane)));
    }

    private Settings settings(Port port, int lane) {
        return planning.settings(port.origin(), port.global()).overriddenBy(port.lane(lane), "lane " + lane);
    }

    private Node node(LaneId lane) {
        return (lane.gt() == leader.gt() ? leader : ports.get(1)).lane(lane.lane());
    }

    private MacAddress source(LaneId lane) {
        return Objects.requireNonNull(sources.get(lane));
    }

    private MacAddress destination(LaneId lane) {
        return Objects.requireNonNull(destinations.get(lane));
    }
}
