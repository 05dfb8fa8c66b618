package org.xbtest.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.xbtest.design.Ip.Channel;
import org.xbtest.design.MemoryType.Bank;
import org.xbtest.json.Node;

/** Shares the banks of each memory type among the channels that reach them. */
final class MemoryLayout {
    private static final long MIB = 1L << 20;
    private static final int MAX_CHANNELS = 64;

    private final Wiring wiring;
    private final List<MemoryType> types = new ArrayList<>();
    private final Map<String, List<Channel>> channels = new HashMap<>();

    MemoryLayout(Wiring wiring) {
        this.wiring = wiring;
    }

    /** Adds a memory type with the IPs that test it. One without any is not offered. */
    void add(Node memory, MemoryLimits limits, List<Unit> units) {
        boolean onBoard = memory.get("target").asText().equals("board");
        boolean multiChannel = memory.get("type").asText().equals("multi_channel");
        List<String> allTags =
                units.stream().flatMap(unit -> unit.ports().stream().skip(1)).toList();
        Map<String, Integer> dealt = new HashMap<>();
        Set<Bank> allBanks = new LinkedHashSet<>();
        for (Unit unit : units) {
            int most = multiChannel ? MAX_CHANNELS : 1;
            if (unit.channelCount() < 1 || unit.channelCount() > most) {
                throw unit.refusal("it has " + unit.channelCount() + " memory channels; the range is 1 to " + most);
            }
            List<Channel> own = new ArrayList<>();
            for (int index = 0; index < unit.channelCount(); index++) {
                String tag = unit.ports().get(index + 1);
                List<Bank> banks =
                        wiring.port(unit, index + 1).stream().map(wiring::bank).toList();
                int rank = dealt.merge(tag, 1, Integer::sum) - 1;
                Channel channel = channel(index, tag, banks, rank, Collections.frequency(allTags, tag));
                if (channel.size() == 0) {
                    throw onBoard
                            ? unit.refusal("channel " + index + " has less than 1 MiB of memory")
                            : unit.refusal(DesignMessages.HOST_MEMORY_EMPTY.message());
                }
                own.add(channel);
                allBanks.addAll(banks);
            }
            channels.put(unit.name(), List.copyOf(own));
        }
        if (!units.isEmpty()) {
            types.add(new MemoryType(
                    memory.get("name").asText(),
                    onBoard,
                    multiChannel,
                    (int) memory.get("axi_data_size").asLong() / Byte.SIZE,
                    (int) memory.get("num_axi_thread").asLong(),
                    List.copyOf(allBanks),
                    limits));
        }
    }

    List<MemoryType> types() {
        return List.copyOf(types);
    }

    List<Channel> channels(Unit unit) {
        return channels.getOrDefault(unit.name(), List.of());
    }

    boolean isMultiChannel(Unit unit) {
        return types.stream()
                .anyMatch(type -> type.multiChannel() && type.name().equals(unit.memoryName()));
    }

    private static Channel channel(int index, String tag, List<Bank> banks, int rank, int sharers) {
        long size = banks.stream()
                .mapToLong(bank -> bank.size() / sharers / MIB * MIB)
                .sum();
        long lowest = banks.stream().mapToLong(Bank::base).min().orElseThrow();
        return new Channel(index, tag, lowest + rank * size, size);
    }
}
