package org.xbtest.testcase.memory;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.xbtest.design.Band;
import org.xbtest.design.Design;
import org.xbtest.design.MemoryLimits;
import org.xbtest.design.MemoryLimits.Flow;
import org.xbtest.design.MemoryType;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;
import org.xbtest.testcase.memory.ChannelConfig.Limits;
import org.xbtest.testcase.memory.ChannelConfig.When;

/** Reads the members that {@code global_config}, a tag and a channel have in common. */
final class ConfigReader {
    private static final Pattern WORD = Pattern.compile("0[xX][0-9a-fA-F]{1,8}");
    private static final List<String> DEFAULT_PATTERNS = List.of("0xCAFECAFE", "0xF00DF00D");
    private static final long HIGHEST_THRESHOLD = (1L << Integer.SIZE) - 1;
    private static final int FIRST_MAJOR_WITH_PATTERNS = 6;

    private final MemoryType type;
    private final Planning planning;

    ConfigReader(MemoryType type, Planning planning) {
        this.type = type;
        this.planning = planning;
    }

    ChannelConfig read(Settings settings) {
        Design.Build build = planning.design().build();
        if (build.major() < FIRST_MAJOR_WITH_PATTERNS
                || (build.major() == FIRST_MAJOR_WITH_PATTERNS && build.minor() == 0)) {
            refuseIfGiven(settings.node("pattern"), "It needs a design of xbtest 6.1 or later");
        }
        if (type.axiThreads() == 1) {
            refuseIfGiven(settings.node("single_axi_thread"), type.name() + " is built with one AXI ID");
        }
        List<Integer> patterns = patterns(settings);
        return new ChannelConfig(
                settings.flag("disable_memory", false),
                !settings.flag("disable_prewrite", false),
                settings.flag("check_data_integrity", true) && patterns.isEmpty(),
                type.axiThreads() > 1 && !settings.flag("single_axi_thread", false),
                patterns,
                limits(settings, Measure.BANDWIDTH),
                limits(settings, Measure.LATENCY));
    }

    void refuseIfGiven(Node member, String advice) {
        if (member.exists()) {
            planning.refuse(
                    member,
                    JsonMessages.UNKNOWN_MEMBER
                            .with(member.fileKind(), member.path())
                            .advise(advice));
        }
    }

    private List<Integer> patterns(Settings settings) {
        Node control = patternMember(settings, "control");
        Node list = patternMember(settings, "patterns");
        String scope = "for " + type.name();
        for (Node word : list.elements()) {
            if (!WORD.matcher(word.asText()).matches()) {
                planning.refuse(word, MemoryMessages.BAD_PATTERN.with(word.asText(), list.path(), scope));
            }
        }
        int needed = List.of("prbs", "fixed", "alternate").indexOf(control.text("prbs"));
        List<String> words =
                list.exists() ? list.elements().stream().map(Node::asText).toList() : DEFAULT_PATTERNS;
        if (words.size() < needed) {
            planning.refuse(list, MemoryMessages.TOO_FEW_PATTERNS.with(needed, control.asText(), scope));
            return List.of();
        }
        return needed == 0 || !words.stream().allMatch(WORD.asMatchPredicate())
                ? List.of()
                : List.of(value(words.get(0)), value(words.get(needed - 1)));
    }

    private static int value(String word) {
        return Integer.parseUnsignedInt(word.substring(2), 16);
    }

    /** The two members of {@code pattern} are inherited one by one. */
    private static Node patternMember(Settings settings, String name) {
        List<Node> layers = settings.layers().stream()
                .map(layer -> layer.get("pattern").get(name))
                .toList();
        return layers.stream().filter(Node::exists).findFirst().orElse(layers.get(0));
    }

    private Limits limits(Settings settings, Measure measure) {
        When when = When.NEVER;
        if (settings.flag(measure.switchMember, type.onBoard())) {
            when = settings.node(measure.switchMember).exists() ? When.ALWAYS : When.IF_NOMINAL;
        }
        Map<Flow, Band> bands = new EnumMap<>(Flow.class);
        for (Flow flow : Flow.values()) {
            MemoryLimits.Nominal nominal = type.limits().of(flow);
            Band fallback = measure == Measure.BANDWIDTH ? nominal.bandwidth() : nominal.latency();
            bands.put(flow, band(settings, "_thresh_" + word(flow) + "_" + measure.thresholdSuffix, fallback));
        }
        return new Limits(when, bands);
    }

    private Band band(Settings settings, String name, Band fallback) {
        Band band =
                new Band(settings.number("lo" + name, fallback.low()), settings.number("hi" + name, fallback.high()));
        Node low = settings.node("lo" + name);
        Node high = settings.node("hi" + name);
        if (!low.isSound() || !high.isSound()) {
            return band;
        }
        if (band.low() == 0) {
            planning.refuse(low, MemoryMessages.INHERITED_OUT_OF_RANGE.with(0, low.name(), 1, HIGHEST_THRESHOLD));
        } else if (band.low() > band.high()) {
            planning.refuse(
                    low.exists() ? low : high,
                    JsonMessages.LOW_ABOVE_HIGH.with(named(low), band.low(), named(high), band.high()));
        }
        return band;
    }

    private static String named(Node threshold) {
        return threshold.exists() ? threshold.path() : "the default " + threshold.name();
    }

    private static String word(Flow flow) {
        return switch (flow) {
            case ONLY_WRITE -> "only_wr";
            case ONLY_READ -> "only_rd";
            case ALTERNATE_WRITE -> "alt_wr";
            case ALTERNATE_READ -> "alt_rd";
            case SIMULTANEOUS_WRITE -> "simul_wr";
            case SIMULTANEOUS_READ -> "simul_rd";
        };
    }
}
