package org.xbtest.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * Everything the three metadata files say of a design.
 *
 * @param name the name of its archive folder
 * @param folder that folder; inside the jar for a built-in design
 * @param uuid 32 lower-case hex digits
 * @param ips the IPs the host can address, in slice order
 * @param companions names of the power IPs that another one drives by wire
 * @param unknownIps names of the IPs of a kind we do not know
 * @param statusRams by endpoint name, such as {@code cfg_stat_mem_slr0_ctrl}
 * @param bars by index, each whole
 */
public record Design(
        String name,
        Path folder,
        String uuid,
        Build build,
        List<Ip> ips,
        List<String> companions,
        List<String> unknownIps,
        List<MemoryType> memories,
        SortedMap<String, Region> statusRams,
        SortedMap<Integer, Region> bars,
        CardDefinition card) {

    /** The xbtest release that built the design, and its two clocks. */
    public record Build(
            int major, int minor, long number, String date, boolean internal, int clock0Mhz, int clock1Mhz) {}

    public List<Ip> ips(IpKind kind) {
        return ips.stream().filter(ip -> ip.kind() == kind).toList();
    }

    /** The GT indexes that IPs of this kind serve, ascending. */
    public List<Integer> gts(IpKind kind) {
        return ips(kind).stream().flatMap(ip -> ip.gts().stream()).sorted().toList();
    }

    public Optional<Ip> ipOfGt(IpKind kind, int gt) {
        return ips(kind).stream().filter(ip -> ip.gts().contains(gt)).findFirst();
    }

    /** The memory type that a memory IP tests. */
    public MemoryType memoryOf(Ip ip) {
        return memories.stream()
                .filter(memory -> memory.name().equals(ip.memoryName()))
                .findFirst()
                .orElseThrow();
    }
}
