package org.xbtest.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gives each IP its control block and its slice of a status RAM. */
final class Placement {
    private static final int SLICE_GRAIN = 128;
    private static final int GT_MAC_SLICE = 8192;
    private static final int BYTES_PER_CHANNEL = 64;
    private static final int FIRST_POINTER = 0x30;

    private final AddressMap addresses;
    private final Wiring wiring;
    private final MemoryLayout memories;
    private final SortedMap<String, Region> rams = new TreeMap<>();
    private final Map<String, Integer> memoryIndexOfRam = new HashMap<>();
    private final Map<Integer, Long> bytesTaken = new HashMap<>();

    Placement(AddressMap addresses, Wiring wiring, MemoryLayout memories) {
        this.addresses = addresses;
        this.wiring = wiring;
        this.memories = memories;
    }

    /** The IPs in slice order. */
    List<Ip> place(List<Unit> units) {
        List<Unit> ordered = new ArrayList<>(units);
        ordered.sort(Comparator.comparing(Unit::kind)
                .thenComparing(memories::isMultiChannel)
                .thenComparing(Unit::memoryName));
        List<Ip> ips = new ArrayList<>();
        for (Unit unit : ordered) {
            long registerBytes = FIRST_POINTER + (unit.channelCount() + 1L) * Long.BYTES;
            ips.add(new Ip(
                    unit.name(),
                    unit.kind(),
                    unit.slr(),
                    addresses.endpoint(unit.instance(), registerBytes),
                    slice(unit),
                    unit.gts(),
                    unit.memoryName(),
                    memories.channels(unit),
                    unit.power(),
                    unit.readsDna()));
        }
        return List.copyOf(ips);
    }

    SortedMap<String, Region> statusRams() {
        return Collections.unmodifiableSortedMap(rams);
    }

    private Region slice(Unit unit) {
        String name = "cfg_stat_mem_slr" + unit.slr() + "_ctrl";
        Region ram = rams.computeIfAbsent(name, endpoint -> addresses.endpoint(endpoint, 0));
        int index = wiring.port(unit, 0).get(0);
        if (memoryIndexOfRam.computeIfAbsent(name, endpoint -> index) != index) {
            throw unit.refusal("its port 0 does not reach the status RAM that the other IPs of its SLR use");
        }
        long size = sliceSize(unit);
        long end = bytesTaken.merge(index, size, Long::sum);
        long room = Math.min(wiring.bank(index).size(), ram.size());
        if (end > room) {
            throw unit.refusal(DesignMessages.STATUS_RAM_FULL.with(room, index, end));
        }
        return new Region(ram.bar(), ram.offset() + end - size, size, ram.cardAddress() + end - size);
    }

    private static long sliceSize(Unit unit) {
        if (unit.kind() == IpKind.GT_MAC) {
            return GT_MAC_SLICE;
        }
        long bytes = (long) Math.max(1, unit.channelCount()) * BYTES_PER_CHANNEL;
        return (bytes + SLICE_GRAIN - 1) / SLICE_GRAIN * SLICE_GRAIN;
    }
}
