package org.xbtest.sim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.design.MemoryType;
import org.xbtest.design.MemoryType.Bank;

/**
 * A memory channel or a status RAM, as a place for a fault.
 *
 * @param names the targets that cover it
 * @param size bytes
 */
record MemoryTarget(String place, List<String> names, long size) {
    /** The places that a target covers; with none, every channel. */
    static List<String> places(String text, Fault fault, long value, @Nullable String target, Design design) {
        List<MemoryTarget> candidates = channels(design);
        if (target != null && fault.target() == Fault.Target.MEMORY_OR_RAM) {
            candidates.addAll(rams(design));
        }
        if (candidates.isEmpty()) {
            throw FaultOption.refusal(text, "design " + design.name() + " has no memory IP");
        }
        List<MemoryTarget> chosen = candidates.stream()
                .filter(each -> target == null || each.names.stream().anyMatch(target::equalsIgnoreCase))
                .toList();
        if (chosen.isEmpty()) {
            throw FaultOption.refusal(
                    text, "design " + design.name() + " has no such target for it. It has " + choices(candidates));
        }
        chosen.forEach(each -> each.requireInside(text, fault, value));
        return chosen.stream().map(MemoryTarget::place).toList();
    }

    private void requireInside(String text, Fault fault, long value) {
        if ((fault == Fault.BAD_CELL && value >= size)
                || (fault == Fault.ALIASED_ADDRESS_LINE && 1L << value >= size)) {
            throw FaultOption.refusal(text, "that lies outside " + place + ", which has " + size + " bytes");
        }
    }

    private static List<MemoryTarget> channels(Design design) {
        List<MemoryTarget> targets = new ArrayList<>();
        for (Ip ip : design.ips(IpKind.MEMORY)) {
            MemoryType type = design.memoryOf(ip);
            for (Ip.Channel channel : ip.channels()) {
                List<String> names = new ArrayList<>(List.of(type.name(), channel.tag()));
                for (Bank bank : type.banks()) {
                    if (bank.base() < channel.base() + channel.size() && channel.base() < bank.base() + bank.size()) {
                        names.add(bank.tag());
                    }
                }
                if (type.multiChannel()) {
                    names.add(type.name() + ".ch" + channel.index());
                }
                targets.add(new MemoryTarget(FaultSite.channel(ip, channel), names, channel.size()));
            }
        }
        return targets;
    }

    private static List<MemoryTarget> rams(Design design) {
        return design.statusRams().entrySet().stream()
                .map(ram -> new MemoryTarget(
                        ram.getKey(),
                        List.of("ram" + ram.getKey().replaceAll("\\D", ""), ram.getKey()),
                        ram.getValue().size()))
                .toList();
    }

    /** Names that differ only in their number are given as a range: a V80 has a hundred. */
    private static String choices(List<MemoryTarget> targets) {
        Map<String, List<String>> families = targets.stream()
                .flatMap(target -> target.names.stream())
                .distinct()
                .collect(Collectors.groupingBy(
                        name -> name.replaceAll("\\d+", "0"), LinkedHashMap::new, Collectors.toList()));
        return families.values().stream()
                .map(names -> names.size() > 2
                        ? names.get(0) + " to " + names.get(names.size() - 1)
                        : String.join(", ", names))
                .collect(Collectors.joining(", "));
    }
}
