package org.xbtest.testcase.mmio;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.xbtest.design.Band;
import org.xbtest.design.CardDefinition;
import org.xbtest.design.Design;
import org.xbtest.design.IpKind;
import org.xbtest.design.Region;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;
import org.xbtest.result.Origin;
import org.xbtest.result.Track;
import org.xbtest.run.Echo;
import org.xbtest.run.Job;
import org.xbtest.run.Planning;
import org.xbtest.run.Rig;
import org.xbtest.run.Settings;
import org.xbtest.run.TestCase;
import org.xbtest.testcase.transfer.Checks;
import org.xbtest.testcase.transfer.Mover;
import org.xbtest.testcase.transfer.Pass;
import org.xbtest.testcase.transfer.TransferJob;

/** {@code testcases.mmio}. It keeps to the status RAMs: the rest of the BAR holds registers and the firmware's memory. */
public final class MmioTestCase implements TestCase {
    private static final Origin ORIGIN = Origin.of("MMIO");
    private static final long KIB_PER_MIB = 1024;

    @Override
    public String name() {
        return "mmio";
    }

    @Override
    public IpKind needs() {
        return IpKind.VERIFY;
    }

    @Override
    public List<Job> plan(Node member, Planning planning) {
        Node global = member.get("global_config");
        Settings settings = planning.settings(ORIGIN, global);
        Design design = planning.design();
        CardDefinition.Mmio card = design.card().mmio();
        Region ram = Objects.requireNonNull(
                design.statusRams().get(design.statusRams().firstKey()));
        OptionalLong peak = Checks.peak(planning.card().link());
        Band anything = new Band(1, peak.isPresent() ? peak.getAsLong() * KIB_PER_MIB : Checks.NO_LIMIT);
        Checks checks = Checks.of(settings, card.limits(), anything, planning);
        long usualTotal = card.limits().totalSize().orElse(ram.size());
        long total = settings.number("total_size", usualTotal);
        long usualBuffer = Math.min(total, card.limits().bufferSize().orElse(ram.size()));
        boolean anywhere = settings.flag("allow_any_offset", false);
        List<Pass> passes = new ArrayList<>();
        List<Track.Entry> entries = new ArrayList<>();
        for (Node entry : global.get("test_sequence").elements()) {
            int bar = (int) entry.get("bar").number(card.bar().orElse(ram.bar()));
            long offset = entry.get("offset").number(card.offset().orElse(ram.offset()));
            long buffer = entry.get("buffer_size").number(usualBuffer);
            long seconds = entry.get("duration").asLong();
            List<String> oddities = Pass.oddities(seconds, buffer == usualBuffer, total == usualTotal);
            Pass pass = new Pass("BAR " + bar, bar, offset, total, buffer, seconds, checks, oddities);
            refuseBadRange(pass, entry, anywhere, planning);
            passes.add(pass);
            entries.add(echo(entry, offset));
        }
        Track track =
                new Track(name(), ORIGIN, List.of(Echo.section("mmio global_config", global)), entries, List.of());
        return List.of(new TransferJob(track, passes, new MmioMessages()) {
            @Override
            public Stage stage() {
                return Stage.MMIO;
            }

            @Override
            protected Mover open(Rig rig) {
                return new BarMover(rig);
            }
        });
    }

    private static Track.Entry echo(Node entry, long offset) {
        Track.Entry plain = Echo.entry(entry, List.of("bar", "offset", "buffer_size"));
        String members = plain.members().replace("\"offset\": " + offset, "\"offset\": " + MmioMessages.offset(offset));
        return new Track.Entry(members, plain.seconds());
    }

    private static void refuseBadRange(Pass pass, Node entry, boolean anywhere, Planning planning) {
        Design design = planning.design();
        Region bar = design.bars().get(pass.bar());
        if (bar == null) {
            planning.refuse(
                    entry.get("bar"),
                    MmioMessages.NO_SUCH_BAR.with(design.bars().keySet()));
            return;
        }
        requireMultiple(entry.get("offset"), "offset", pass.address(), "the word size", Integer.BYTES, planning);
        requireMultiple(
                entry.get("buffer_size"), "buffer_size", pass.bufferBytes(), "the word size", Integer.BYTES, planning);
        requireMultiple(
                entry.get("buffer_size"), "total_size", pass.totalBytes(), "buffer_size", pass.bufferBytes(), planning);
        if (pass.totalBytes() > bar.size()) {
            planning.refuse(
                    entry, JsonMessages.TOO_HIGH.with(pass.totalBytes(), "total_size", Integer.BYTES, bar.size()));
        } else if (pass.address() > bar.size() - pass.totalBytes()) {
            planning.refuse(
                    entry.get("offset"),
                    JsonMessages.TOO_HIGH.with(pass.address(), "offset", 0, bar.size() - pass.totalBytes()));
        } else if (!anywhere
                && design.statusRams().values().stream()
                        .noneMatch(ram -> ram.contains(pass.bar(), pass.address(), pass.totalBytes()))) {
            String rams = design.statusRams().values().stream()
                    .map(ram -> ram.size() + " bytes at offset " + ram.offset() + " of BAR " + ram.bar())
                    .collect(Collectors.joining(", "));
            planning.refuse(
                    entry.get("offset"),
                    MmioMessages.OUTSIDE_STATUS_RAM.with(pass.totalBytes(), pass.address(), pass.bar(), rams));
        }
    }

    private static void requireMultiple(Node where, String name, long value, String of, long unit, Planning planning) {
        if (unit == 0 || value % unit != 0) {
            planning.refuse(where, MmioMessages.NOT_A_MULTIPLE.with(name, value, of, unit));
        }
    }
}
