package org.xbtest.testcase.gtmac;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.xbtest.device.MacAddress;
import org.xbtest.ip.mac.Traffic;
import org.xbtest.message.Message;
import org.xbtest.run.Planning;
import org.xbtest.run.RunMessages;
import org.xbtest.testcase.gt.Transceivers;

/** Puts the resolved lanes into the log: the address table, the settings, and what looks unintended. */
final class PlanNotes {
    private PlanNotes() {}

    static void add(List<PortPlan> ports, Planning planning) {
        Map<MacAddress, LaneId> owners = new HashMap<>();
        for (PortPlan port : ports) {
            Consumer<Message> note = message -> planning.note(port.track().origin(), message);
            addressTable(port, note);
            settings(port, note);
            int fastestSweep = port.lanes().stream()
                    .filter(PlanNotes::sweeps)
                    .mapToInt(lane -> lane.setup().traffic().utilisation())
                    .max()
                    .orElse(0);
            for (LanePlan lane : port.enabledLanes()) {
                LaneId owner = owners.putIfAbsent(lane.setup().source(), lane.id());
                if (owner != null) {
                    note.accept(MacMessages.SHARED_SOURCE_ADDRESS.with(
                            owner, lane.id(), lane.setup().source()));
                }
                if (sweeps(lane) && lane.setup().traffic().utilisation() < fastestSweep) {
                    note.accept(MacMessages.SWEEP_IN_BURSTS.with(lane.id().lane(), fastestSweep));
                }
            }
        }
    }

    private static boolean sweeps(LanePlan lane) {
        return lane.setup().sends() && lane.setup().traffic().sweeps();
    }

    private static void addressTable(PortPlan port, Consumer<Message> note) {
        note.accept(MacMessages.DEALING_SOURCES.message());
        note.accept(MacMessages.RESOLVING_DESTINATIONS.message());
        note.accept(MacMessages.ADDRESS_TABLE.with("Lane | Source MAC address | Destination MAC address | State   "));
        for (LanePlan lane : port.lanes()) {
            note.accept(MacMessages.ADDRESS_TABLE.with(String.format(
                    Locale.ROOT,
                    "%4d | %18s | %23s | %8s",
                    lane.id().lane(),
                    show(lane.setup().source()),
                    show(lane.setup().destination()),
                    lane.enabled() ? "ENABLED" : "DISABLED")));
        }
    }

    private static void settings(PortPlan port, Consumer<Message> note) {
        for (LanePlan lane : port.lanes()) {
            Traffic traffic = lane.setup().traffic();
            Map<String, Object> members = new LinkedHashMap<>();
            members.put("disable_lane", !lane.enabled());
            members.put("utilisation", traffic.utilisation());
            members.put("traffic_type", traffic.payload());
            members.put("packet_cfg", traffic.sweeps() ? TrafficSettings.SWEEP : traffic.largestFrame());
            members.put("match_tx_rx", lane.matchTxRx());
            members.putAll(Transceivers.describe(lane.setup().transceiver()));
            members.put("tx_mapping", lane.peer().lane());
            members.put("counter_limits", lane.limits());
            note.accept(RunMessages.SETTINGS_LINE.with("- Lane " + lane.id().lane() + " configuration parameters"));
            members.forEach(
                    (name, value) -> note.accept(RunMessages.SETTINGS_LINE.with("\t- " + name + " : " + value)));
        }
    }

    private static String show(MacAddress address) {
        return address.equals(MacAddress.NONE) ? "n/a" : address.toString();
    }
}
