package org.xbtest.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.xbtest.json.Nearest;
import org.xbtest.json.Node;
import org.xbtest.json.Problems;

/**
 * The {@code compute_units} of {@code user_metadata.json}, sorted by what the host can do with them.
 *
 * @param addressable those that this build of the design holds
 */
record UnitList(List<Unit> addressable, List<String> companions, List<String> unknown) {
    static UnitList of(Node definition, Wiring wiring, Problems problems) {
        List<Unit> addressable = new ArrayList<>();
        List<String> companions = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Node node : MetadataValues.indexed(definition.get("compute_units"), problems)) {
            String name = node.get("name").asText();
            if (!names.add(name)) {
                problems.add(node, DesignMessages.BAD_IP.with(name, "another IP has the same name"));
            }
            Optional<Unit> unit = Arrays.stream(IpKind.values())
                    .filter(kind -> kind.componentId() == node.get("mode").asLong())
                    .findFirst()
                    .map(kind -> Unit.of(node, kind, problems));
            if (unit.isEmpty()) {
                unknown.add(name);
            } else if (unit.get().ports().isEmpty() && unit.get().kind() == IpKind.POWER) {
                companions.add(name);
            } else if (wiring.has(unit.get().instance())) {
                addressable.add(unit.get());
            }
        }
        return new UnitList(List.copyOf(addressable), List.copyOf(companions), List.copyOf(unknown));
    }

    /** Each GT that an IP serves must be defined, have settings, and belong to that IP alone. */
    void checkGts(Node definition, CardDefinition card, Problems problems) {
        Set<Integer> defined = new HashSet<>();
        for (Node gt : MetadataValues.indexed(definition.get("gt"), problems)) {
            int index = (int) gt.get("gt_index").asLong();
            defined.add(index);
            if (!card.gts().containsKey(index)) {
                problems.add(gt, DesignMessages.NOT_IN_CARD_DEFINITION.with("GT", index));
            }
        }
        Map<Integer, String> owners = new HashMap<>();
        for (Unit unit : addressable) {
            for (int gt : unit.gts()) {
                String owner = owners.putIfAbsent(gt, unit.name());
                if (owner != null || !defined.contains(gt)) {
                    String reason = owner != null ? owner + " serves too" : "definition.gt does not list";
                    problems.add(
                            unit.config(),
                            DesignMessages.BAD_IP.with(unit.name(), "it serves GT " + gt + ", which " + reason));
                }
            }
        }
    }

    /** Each memory that an IP tests must be defined, once, and have limits. */
    void checkMemories(Node definition, Set<String> withLimits, Problems problems) {
        Set<String> defined = new HashSet<>();
        for (Node memory : MetadataValues.indexed(definition.get("memory"), problems)) {
            String name = memory.get("name").asText();
            if (defined.stream().anyMatch(name::equalsIgnoreCase)) {
                problems.add(memory, DesignMessages.REPEATED_NAME.with("memory", name));
            }
            defined.add(name);
            if (!withLimits.contains(name)) {
                problems.add(
                        memory,
                        DesignMessages.NOT_IN_CARD_DEFINITION
                                .with("memory", name)
                                .advise(Nearest.advice(name, withLimits)));
            }
        }
        for (Unit unit : addressable) {
            if (unit.kind() == IpKind.MEMORY && !defined.contains(unit.memoryName())) {
                String reason = "it tests memory " + unit.memoryName() + ", which definition.memory does not list";
                problems.add(unit.config(), DesignMessages.BAD_IP.with(unit.name(), reason));
            }
        }
    }

    List<Unit> testing(String memoryName) {
        return addressable.stream()
                .filter(unit ->
                        unit.kind() == IpKind.MEMORY && unit.memoryName().equals(memoryName))
                .toList();
    }
}
