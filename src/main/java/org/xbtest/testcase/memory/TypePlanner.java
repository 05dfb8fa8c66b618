package org.xbtest.testcase.memory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.design.MemoryType;
import org.xbtest.ip.memory.Sweep;
import org.xbtest.ip.memory.Way;
import org.xbtest.json.Node;
import org.xbtest.result.Origin;
import org.xbtest.result.Track;
import org.xbtest.run.Echo;
import org.xbtest.run.Job;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;

/** Plans one memory type: a job for each of its IPs that has an enabled channel. */
final class TypePlanner {
    private static final String SEQUENCE = "test_sequence";
    private static final String BY_TAG = "memory_tag_config";
    private static final String BY_CHANNEL = "memory_channel_config";

    /** Channels of one size resolve a sequence alike, and share the result. */
    private record SequenceKey(Node sequence, long channelMb) {}

    private final MemoryType type;
    private final Node member;
    private final Node global;
    private final Node overrides;
    private final Planning planning;
    private final Bus bus;
    private final Origin origin;
    private final List<Ip> ips;
    private final ConfigReader configs;
    private final Map<SequenceKey, List<Step>> sequences = new HashMap<>();
    private final Set<String> warned = new HashSet<>();

    TypePlanner(MemoryType type, Node member, Planning planning) {
        this.type = type;
        this.member = member;
        this.global = member.get("global_config");
        this.overrides = member.get(type.multiChannel() ? BY_CHANNEL : BY_TAG);
        this.planning = planning;
        this.bus = new Bus(type, planning.design().build().clock0Mhz());
        this.origin = Origin.of("MEMORY").sub(type.name());
        this.ips = planning.design().ips(IpKind.MEMORY).stream()
                .filter(ip -> ip.memoryName().equals(type.name()))
                .toList();
        this.configs = new ConfigReader(type, planning);
    }

    List<Job> plan() {
        refuseStrayOverrides();
        Settings settings = planning.settings(origin, global);
        ChannelConfig common = configs.read(settings);
        List<Job> jobs = new ArrayList<>();
        for (Ip ip : ips) {
            List<ChannelPlan> enabled = ip.channels().stream()
                    .map(channel -> channel(channel, settings, common))
                    .filter(channel -> !channel.config().disabled())
                    .toList();
            if (!enabled.isEmpty()) {
                jobs.add(job(ip, enabled));
            }
        }
        if (jobs.isEmpty()) {
            planning.refuse(member, MemoryMessages.ALL_DISABLED.message());
        }
        return jobs;
    }

    private void refuseStrayOverrides() {
        configs.refuseIfGiven(
                member.get(type.multiChannel() ? BY_TAG : BY_CHANNEL),
                type.name() + " is " + (type.multiChannel() ? "multi" : "single") + "-channel, so it takes "
                        + overrides.name());
        List<String> keys = ips.stream()
                .flatMap(ip -> ip.channels().stream())
                .map(this::key)
                .distinct()
                .toList();
        for (Node override : overrides.members()) {
            if (keys.stream().noneMatch(override.name()::equalsIgnoreCase)) {
                configs.refuseIfGiven(
                        override,
                        type.multiChannel()
                                ? "The channels are 0 to " + (keys.size() - 1)
                                : "The tags are " + String.join(", ", keys));
            }
        }
    }

    private String key(Ip.Channel channel) {
        return type.multiChannel() ? Integer.toString(channel.index()) : channel.tag();
    }

    private ChannelPlan channel(Ip.Channel channel, Settings settings, ChannelConfig common) {
        String name = ChannelPlan.name(channel);
        Node override = overrides.get(key(channel));
        ChannelConfig config = override.exists() ? configs.read(settings.overriddenBy(override, name)) : common;
        boolean own = override.get(SEQUENCE).exists();
        Node sequence = (own ? override : global).get(SEQUENCE);
        if (own) {
            requireInStep(sequence, "for " + name);
            planning.note(origin, MemoryMessages.OWN_SEQUENCE.with(SEQUENCE + " for " + name));
        }
        List<Step> steps = sequences.computeIfAbsent(new SequenceKey(sequence, channel.size() / Sweep.MB), this::steps);
        if (config.disabled()) {
            planning.note(origin, MemoryMessages.DISABLED.with(name));
        } else if (config.rotatesIds()
                && config.checksData()
                && steps.size() == sequence.elements().size()) {
            requireEqualBursts(sequence.elements(), steps, config);
        }
        return new ChannelPlan(channel, config, steps, own);
    }

    private List<Step> steps(SequenceKey key) {
        StepReader reader = new StepReader(bus, key.channelMb(), planning, warning -> {
            if (warned.add(warning.toString())) {
                planning.note(origin, warning);
            }
        });
        return key.sequence().elements().stream()
                .flatMap(entry -> reader.read(entry).stream())
                .toList();
    }

    private void requireInStep(Node sequence, String scope) {
        if (!sequence.isSound()
                || !global.get(SEQUENCE).isSound()
                || !global.get(SEQUENCE).exists()) {
            return;
        }
        List<Node> own = sequence.elements();
        List<Node> common = global.get(SEQUENCE).elements();
        if (own.size() != common.size()) {
            planning.refuse(sequence, MemoryMessages.OTHER_LENGTH.with(own.size(), scope, common.size()));
            return;
        }
        for (int i = 0; i < own.size(); i++) {
            Node duration = own.get(i).get("duration");
            long wanted = common.get(i).get("duration").number(0);
            if (duration.number(wanted) != wanted) {
                planning.refuse(
                        duration,
                        MemoryMessages.OTHER_DURATION.with("duration", scope, wanted, i + 1, duration.asLong()));
            }
        }
    }

    /** Each AXI ID has its own data sequence, so a read must take the bursts as the write dealt them. */
    private void requireEqualBursts(List<Node> entries, List<Step> steps, ChannelConfig config) {
        Deque<Sweep> newestFirst = new ArrayDeque<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (step.has(Way.WRITE)) {
                newestFirst.push(step.sweep(Way.WRITE));
            }
            if (!step.has(Way.READ) || (config.prewrites() && step.mode().needsPrewrite())) {
                continue;
            }
            Sweep read = step.sweep(Way.READ);
            Sweep write =
                    newestFirst.stream().filter(read::overlaps).findFirst().orElse(read);
            if (write.burstBytes() != read.burstBytes()) {
                planning.refuse(
                        entries.get(i), MemoryMessages.UNEQUAL_BURSTS.with(write.burstBytes(), read.burstBytes()));
            }
        }
    }

    private Job job(Ip ip, List<ChannelPlan> channels) {
        String label = label(ip);
        String title = "memory " + type.name();
        List<Track.Section> sections = new ArrayList<>();
        for (String key : ip.channels().stream().map(this::key).toList()) {
            if (overrides.get(key).exists()) {
                sections.add(Echo.section(
                        title + " " + overrides.name().toLowerCase(Locale.ROOT) + " " + key, overrides.get(key)));
            }
        }
        sections.add(Echo.section(title + " global_config", global));
        List<Track.Entry> entries = type.multiChannel()
                ? global.get(SEQUENCE).elements().stream()
                        .filter(entry -> entry.get("duration").exists())
                        .map(StepReader::echo)
                        .toList()
                : channels.get(0).steps().stream().map(Step::entry).toList();
        Track track = new Track(
                type.multiChannel() && ips.size() == 1 ? title : title + " " + label,
                ips.size() == 1 ? origin : origin.sub(label),
                sections,
                entries,
                List.of());
        List<ChannelPlan> unchecked = channels.stream()
                .filter(channel -> channel.steps().stream().noneMatch(channel.config()::checksAnythingIn))
                .toList();
        if (!unchecked.isEmpty()) {
            planning.note(track.origin(), MemoryMessages.CHECKS_NOTHING.with(ChannelPlan.names(unchecked)));
        }
        return new MemoryJob(new MemoryPlan(track, ip, bus, label, channels));
    }

    /** IPs that share a bank share its tag, but each needs files of its own. */
    private String label(Ip ip) {
        String tag = ip.channels().get(0).tag();
        int rank = ips.stream()
                .filter(other -> other.channels().get(0).tag().equalsIgnoreCase(tag))
                .toList()
                .indexOf(ip);
        return rank == 0 ? tag : tag + "_" + rank;
    }
}
