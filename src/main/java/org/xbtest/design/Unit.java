package org.xbtest.design;

import java.util.List;
import java.util.Optional;
import org.xbtest.json.JsonSchema;
import org.xbtest.json.Node;
import org.xbtest.json.Problems;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;

/**
 * An entry of {@code compute_units} in {@code user_metadata.json} whose kind is known.
 *
 * @param ports one tag each: the status RAM, then the memory channels
 * @param config its {@code cu_type_configuration}, checked for its kind
 */
record Unit(Node node, IpKind kind, List<String> ports, Node config) {
    private static final List<String> THROTTLE_MODES =
            List.of("INTERNAL_MACRO", "INTERNAL_CLK", "EXTERNAL_MACRO", "EXTERNAL_CLK");

    static Unit of(Node node, IpKind kind, Problems problems) {
        String schema = switch (kind) {
            case VERIFY -> "verify";
            case POWER -> "power";
            case MEMORY -> "memory";
            default -> kind.hasQuads() ? "quads" : "gt";
        };
        List<String> ports = MetadataValues.indexed(node.get("connectivity"), problems).stream()
                .map(Node::asText)
                .toList();
        Node config = JsonSchema.load("metadata-ip-" + schema).check(node.get("cu_type_configuration"), problems);
        return new Unit(node, kind, ports, config);
    }

    String name() {
        return node.get("name").asText();
    }

    /** Its name in {@code xbtest_metadata.json}. */
    String instance() {
        return name() + "_1";
    }

    int slr() {
        return (int) node.get("SLR").asLong();
    }

    int channelCount() {
        return kind == IpKind.MEMORY ? Math.max(0, ports.size() - 1) : 0;
    }

    String memoryName() {
        return kind == IpKind.MEMORY ? config.get("memory_type").asText() : "";
    }

    List<Integer> gts() {
        Node index = config.get("gt_index");
        return switch (kind) {
            case VERIFY, POWER, MEMORY -> List.of();
            case GT_MAC, GT_LPBK, GT_PRBS -> List.of((int) index.asLong());
            case GTF_PRBS, GTM_PRBS, GTYP_PRBS ->
                index.members().stream()
                        .filter(Node::asBoolean)
                        .map(gt -> Integer.valueOf(gt.name()))
                        .sorted()
                        .toList();
        };
    }

    Optional<Ip.PowerBuild> power() {
        if (kind != IpKind.POWER) {
            return Optional.empty();
        }
        return Optional.of(new Ip.PowerBuild(
                (int) config.get("SLR").asLong(),
                THROTTLE_MODES.indexOf(config.get("throttle_mode").asText()),
                config.get("use_aie").asLong() != 0));
    }

    boolean readsDna() {
        return kind == IpKind.VERIFY && config.get("dna_read").asBoolean();
    }

    Refusal refusal(Message message) {
        return MetadataValues.refusal(node, message);
    }

    Refusal refusal(String reason) {
        return refusal(DesignMessages.BAD_IP.with(name(), reason));
    }
}
