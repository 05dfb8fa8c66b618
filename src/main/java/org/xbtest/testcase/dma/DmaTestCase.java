package org.xbtest.testcase.dma;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.xbtest.design.Band;
import org.xbtest.design.IpKind;
import org.xbtest.design.MemoryType;
import org.xbtest.design.MemoryType.Bank;
import org.xbtest.design.TransferLimits;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Nearest;
import org.xbtest.json.Node;
import org.xbtest.result.Decimals;
import org.xbtest.result.Origin;
import org.xbtest.result.Track;
import org.xbtest.run.Echo;
import org.xbtest.run.Job;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;
import org.xbtest.run.TestCase;
import org.xbtest.testcase.transfer.Checks;
import org.xbtest.testcase.transfer.Pass;

/** {@code testcases.dma}. Every range starts at the base of a bank and ends inside it. */
public final class DmaTestCase implements TestCase {
    private static final Origin ORIGIN = Origin.of("DMA");
    private static final long DEFAULT_BUFFER_MIB = 256;
    private static final long LARGEST_BUFFER_MIB = 2048;
    private static final double LEAST_SHARE_OF_LINK = 0.6;

    /** @param totalMib absent for the whole of each bank */
    private record BoardMemory(MemoryType type, Checks checks, OptionalLong totalMib) {}

    @Override
    public String name() {
        return "dma";
    }

    @Override
    public IpKind needs() {
        return IpKind.MEMORY;
    }

    @Override
    public List<Job> plan(Node member, Planning planning) {
        Node global = member.get("global_config");
        List<BoardMemory> memories = memories(member, planning);
        List<Pass> passes = new ArrayList<>();
        List<Track.Entry> entries = new ArrayList<>();
        List<Node> sequence = global.get("test_sequence").elements();
        for (int number = 1; number <= sequence.size(); number++) {
            Node entry = sequence.get(number - 1);
            List<Pass> expanded = passes(entry, memories, planning);
            if (expanded.size() > 1) {
                planning.note(
                        ORIGIN,
                        DmaMessages.EXPANDED.with(number, entry.get("target").asText(), expanded.size()));
            }
            for (Pass pass : expanded) {
                String buffer = entry.get("buffer_size").exists()
                        ? ", \"buffer_size\": " + entry.get("buffer_size").asLong()
                        : "";
                passes.add(pass);
                entries.add(new Track.Entry(
                        "\"duration\": " + pass.seconds() + ", \"target\": \"" + pass.name() + "\"" + buffer,
                        pass.seconds()));
            }
        }
        if (passes.size() > sequence.size()) {
            planning.note(ORIGIN, DmaMessages.NUMBERED_AFTER_EXPANSION.message());
        }
        List<Track.Section> sections = new ArrayList<>();
        for (Node own : member.get("memory_type_config").members()) {
            sections.add(Echo.section("dma memory_type_config " + own.name(), own));
        }
        sections.add(Echo.section("dma global_config", global));
        return List.of(new DmaJob(new Track(name(), ORIGIN, sections, entries, List.of()), passes));
    }

    private static List<BoardMemory> memories(Node member, Planning planning) {
        List<MemoryType> types = planning.design().memories().stream()
                .filter(MemoryType::onBoard)
                .toList();
        List<String> names = types.stream().map(MemoryType::name).toList();
        for (Node own : member.get("memory_type_config").members()) {
            if (names.stream().noneMatch(own.name()::equalsIgnoreCase)) {
                planning.refuse(
                        own,
                        DmaMessages.NO_SUCH_TARGET.with("name", own.name()).advise(Nearest.advice(own.name(), names)));
            }
        }
        OptionalLong peak = Checks.peak(planning.card().link());
        Band ofLink =
                new Band(Math.max(1, (long) (LEAST_SHARE_OF_LINK * peak.orElse(0))), peak.orElse(Checks.NO_LIMIT));
        List<BoardMemory> memories = new ArrayList<>();
        for (MemoryType type : types) {
            Node own = member.get("memory_type_config").get(type.name());
            Settings settings =
                    planning.settings(ORIGIN, member.get("global_config")).overriddenBy(own, type.name());
            Node total = own.get("total_size");
            long smallest = type.banks().stream().mapToLong(Bank::size).min().orElse(0) / DmaMessages.MIB;
            if (total.number(0) > smallest) {
                planning.refuse(total, JsonMessages.TOO_HIGH.with(total.asLong(), total.path(), 1, smallest));
            }
            memories.add(new BoardMemory(
                    type,
                    Checks.of(settings, type.limits().dma(), ofLink, planning),
                    total.exists() ? OptionalLong.of(total.asLong()) : OptionalLong.empty()));
        }
        return memories;
    }

    /** A memory's name stands for all its banks, and is tried before the tags. */
    private static List<Pass> passes(Node entry, List<BoardMemory> memories, Planning planning) {
        String target = entry.get("target").asText();
        boolean byName =
                memories.stream().anyMatch(memory -> memory.type().name().equalsIgnoreCase(target));
        List<Pass> passes = new ArrayList<>();
        List<String> allowed = new ArrayList<>();
        for (BoardMemory memory : memories) {
            allowed.add(memory.type().name());
            for (Bank bank : memory.type().banks()) {
                allowed.add(bank.tag());
                if ((byName ? memory.type().name() : bank.tag()).equalsIgnoreCase(target)) {
                    passes.add(pass(entry, memory, bank, planning));
                }
            }
        }
        if (passes.isEmpty()) {
            planning.refuse(
                    entry.get("target"),
                    DmaMessages.NO_SUCH_TARGET.with("name or tag", target).advise(Nearest.advice(target, allowed)));
        }
        return passes;
    }

    private static Pass pass(Node entry, BoardMemory memory, Bank bank, Planning planning) {
        TransferLimits card = memory.type().limits().dma();
        long whole = bank.size() / DmaMessages.MIB;
        long usualTotal = Math.min(whole, card.totalSize().orElse(whole));
        long total = Math.min(whole, memory.totalMib().orElse(usualTotal));
        long largest = Math.min(total, LARGEST_BUFFER_MIB);
        long usualBuffer = Math.max(1, Math.min(largest, card.bufferSize().orElse(DEFAULT_BUFFER_MIB)));
        while (total % usualBuffer != 0) {
            usualBuffer--;
        }
        Node given = entry.get("buffer_size");
        long buffer = given.number(usualBuffer);
        if (buffer > largest) {
            planning.refuse(given, JsonMessages.TOO_HIGH.with(buffer, given.path(), 1, largest));
        } else if (total % buffer != 0) {
            planning.refuse(given, DmaMessages.NOT_WHOLE_BUFFERS.with(Decimals.fixed((double) total / buffer, 2)));
        }
        long seconds = entry.get("duration").asLong();
        return new Pass(
                bank.tag(),
                0,
                bank.base(),
                total * DmaMessages.MIB,
                buffer * DmaMessages.MIB,
                seconds,
                memory.checks(),
                Pass.oddities(seconds, buffer == usualBuffer, total == usualTotal));
    }
}
