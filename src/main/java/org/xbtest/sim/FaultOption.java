package org.xbtest.sim;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.ip.map.GtMacRegisters;

/**
 * One {@code NAME[=VALUE][@TARGET]}, resolved against a design.
 *
 * @param value 1 for a fault that takes none
 * @param places never empty
 */
record FaultOption(Fault fault, long value, List<String> places) {
    private static final Pattern GT_OR_LANE =
            Pattern.compile("(?:gt)?(\\d{1,4})(?:\\.(?:lane)?(\\d{1,4}))?", Pattern.CASE_INSENSITIVE);

    static FaultOption parse(String text, Design design) {
        String[] atTarget = text.split("@", 2);
        String[] atValue = atTarget[0].split("=", 2);
        Fault fault = Fault.named(atValue[0])
                .orElseThrow(() -> refusal(
                        text,
                        "no fault is named \"" + atValue[0] + "\". The faults are "
                                + Arrays.stream(Fault.values())
                                        .map(Fault::label)
                                        .collect(Collectors.joining(", "))));
        long value = atValue.length > 1
                ? value(text, fault, atValue[1])
                : fault.value().map(Fault.Value::byDefault).orElse(1L);
        String target = atTarget.length > 1 ? atTarget[1] : null;
        List<String> places = switch (fault.target()) {
            case LANE ->
                gts(
                        text,
                        fault,
                        target,
                        design,
                        Stream.concat(Stream.of(IpKind.GT_MAC), QuadSetup.PRBS_KINDS.stream())
                                .toList(),
                        "GT MAC or PRBS IP");
            case MAC_LANE, MAC_GT -> gts(text, fault, target, design, List.of(IpKind.GT_MAC), "GT MAC IP");
            case PRBS_LANE, PRBS_GT -> gts(text, fault, target, design, QuadSetup.PRBS_KINDS, "PRBS IP");
            case MEMORY, MEMORY_OR_RAM -> MemoryTarget.places(text, fault, value, target, design);
            case IP -> ips(text, target, design, design.ips(), "IP");
            case POWER_IP -> ips(text, target, design, design.ips(IpKind.POWER), "power IP");
            case SENSOR -> List.of(sensor(text, target == null ? V80Sensors.DEVICE : target));
            case CARD -> {
                if (target != null) {
                    throw refusal(text, fault.label() + " takes no target");
                }
                yield List.of(FaultSite.CARD);
            }
        };
        return new FaultOption(fault, value, places);
    }

    static BadSimSetup refusal(String text, String cause) {
        return new BadSimSetup("Cannot inject the fault \"" + text + "\": " + cause + ".");
    }

    private static long value(String text, Fault fault, String digits) {
        Fault.Value rule = fault.value().orElseThrow(() -> refusal(text, fault.label() + " takes no value"));
        return rule.parse(digits)
                .orElseThrow(() -> refusal(text, "its value (" + rule.meaning() + ") must be " + rule.allowed()));
    }

    private static String sensor(String text, String target) {
        List<String> labels = V80Sensors.labels();
        return labels.stream()
                .filter(target::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refusal(text, "the card has no such sensor. It has " + String.join(", ", labels)));
    }

    private static List<String> ips(String text, @Nullable String target, Design design, List<Ip> ips, String kind) {
        if (ips.isEmpty()) {
            throw refusal(text, "design " + design.name() + " has no " + kind);
        }
        List<String> names = ips.stream().map(Ip::name).toList();
        List<String> chosen = names.stream()
                .filter(name -> target == null || name.equalsIgnoreCase(target))
                .toList();
        if (chosen.isEmpty()) {
            throw refusal(
                    text, "design " + design.name() + " has no such " + kind + ". It has " + String.join(", ", names));
        }
        return chosen;
    }

    private static List<String> gts(
            String text, Fault fault, @Nullable String target, Design design, List<IpKind> kinds, String owner) {
        List<Integer> gts = kinds.stream()
                .flatMap(kind -> design.gts(kind).stream())
                .sorted()
                .toList();
        if (gts.isEmpty()) {
            throw refusal(text, "design " + design.name() + " has no " + owner);
        }
        if (target == null) {
            return gts.stream().flatMap(gt -> within(fault, gt).stream()).toList();
        }
        Matcher match = GT_OR_LANE.matcher(target);
        if (!match.matches() || (match.group(2) != null && fault.target().isWholeGt())) {
            throw refusal(text, "its target must be " + fault.target().spelling());
        }
        int gt = Integer.parseInt(match.group(1));
        if (!gts.contains(gt)) {
            throw refusal(
                    text,
                    "design " + design.name() + " has no " + owner + " on GT " + gt + ". It has "
                            + gts.stream().map(FaultSite::gt).collect(Collectors.joining(", ")));
        }
        if (match.group(2) == null) {
            return within(fault, gt);
        }
        int lane = Integer.parseInt(match.group(2));
        if (lane >= GtMacRegisters.LANES) {
            throw refusal(text, "a GT has lanes 0 to " + (GtMacRegisters.LANES - 1));
        }
        return List.of(FaultSite.lane(gt, lane));
    }

    private static List<String> within(Fault fault, int gt) {
        return fault.target().isWholeGt()
                ? List.of(FaultSite.gt(gt))
                : IntStream.range(0, GtMacRegisters.LANES)
                        .mapToObj(lane -> FaultSite.lane(gt, lane))
                        .toList();
    }
}
