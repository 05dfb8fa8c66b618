package org.xbtest.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;

/** What a virtual card is: a design, its cabling and its faults. Any number of cards can be built from one. */
public final class SimSetup {
    private final Design design;
    private final Cabling cabling;
    private final Map<FaultSite, Long> faults;

    private SimSetup(Design design, Cabling cabling, Map<FaultSite, Long> faults) {
        this.design = design;
        this.cabling = cabling;
        this.faults = faults;
    }

    /**
     * @param faults each {@code NAME[=VALUE][@TARGET]}
     * @throws BadSimSetup for a fault that is misspelt or could have no effect
     */
    public static SimSetup of(Design design, Cabling cabling, List<String> faults) {
        Map<FaultSite, Long> sites = new HashMap<>();
        for (String text : faults) {
            FaultOption option = FaultOption.parse(text, design);
            for (String place : option.places()) {
                Long earlier = sites.put(new FaultSite(option.fault(), place), option.value());
                if (earlier != null && earlier != option.value()) {
                    throw FaultOption.refusal(
                            text,
                            place + " already has this fault, with the value "
                                    + option.fault().value().orElseThrow().text(earlier));
                }
            }
        }
        return new SimSetup(design, cabling, sites);
    }

    public Design design() {
        return design;
    }

    public Cabling cabling() {
        return cabling;
    }

    /** Where in the card's memories that fault is: one entry for each channel that has it. */
    public List<MemoryFault> memoryFaults(Fault fault) {
        List<MemoryFault> found = new ArrayList<>();
        for (Ip ip : design.ips()) {
            for (Ip.Channel channel : ip.channels()) {
                String place = FaultSite.channel(ip, channel);
                if (has(fault, place)) {
                    found.add(new MemoryFault(value(fault, place), channel.base(), channel.size()));
                }
            }
        }
        return found;
    }

    /** The fault's value in that place; 0 where it is absent. */
    long value(Fault fault, String place) {
        return faults.isEmpty() ? 0 : faults.getOrDefault(new FaultSite(fault, place), 0L);
    }

    boolean has(Fault fault, String place) {
        return !faults.isEmpty() && faults.containsKey(new FaultSite(fault, place));
    }

    List<String> places(Fault fault) {
        return faults.isEmpty()
                ? List.of()
                : faults.keySet().stream()
                        .filter(site -> site.fault() == fault)
                        .map(FaultSite::place)
                        .toList();
    }
}
