package org.xbtest.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.xbtest.design.CardDefinition.Gt;
import org.xbtest.design.CardDefinition.Mmio;
import org.xbtest.design.CardDefinition.SensorChoice;
import org.xbtest.design.CardDefinition.Transceiver;
import org.xbtest.json.JsonSchema;
import org.xbtest.json.Node;
import org.xbtest.json.Problems;

/**
 * The content of {@code xbtest_pfm_def.json}.
 *
 * @param memories by name, in its exact letter case
 */
record CardFile(CardDefinition card, Map<String, MemoryLimits> memories) {
    static CardFile of(Node root, Problems problems) {
        Node device = JsonSchema.load("card-definition").check(root, problems).get("device");
        LimitsReader limits = new LimitsReader(problems);
        Map<String, MemoryLimits> memories = new LinkedHashMap<>();
        for (Node memory : MetadataValues.indexed(device.get("memory"), problems)) {
            Node name = memory.get("name");
            if (memories.put(name.asText(), limits.memory(memory)) != null) {
                problems.add(name, DesignMessages.REPEATED_NAME.with("memory", name.asText()));
            }
        }
        Node config = device.get("mmio").get("config");
        Node bar = config.get("bar");
        Mmio mmio = new Mmio(
                limits.transfer(device.get("mmio").get("bw"), config),
                bar.exists() ? OptionalInt.of((int) bar.asLong()) : OptionalInt.empty(),
                MetadataValues.optional(config.get("offset")));
        return new CardFile(new CardDefinition(sensors(device, problems), gts(device, problems), mmio), memories);
    }

    private static List<SensorChoice> sensors(Node device, Problems problems) {
        List<SensorChoice> sensors = new ArrayList<>();
        Set<String> ids = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Set<String> headlines = new HashSet<>();
        for (Node sensor : MetadataValues.indexed(device.get("sensor"), problems)) {
            Node id = sensor.get("id");
            if (!ids.add(id.asText())) {
                problems.add(id, DesignMessages.REPEATED_SENSOR.with(id.fileKind(), id.asText()));
            }
            for (String flag : List.of("card_power", "card_temperature")) {
                if (sensor.get(flag).flag(false) && !headlines.add(flag)) {
                    problems.add(sensor.get(flag), DesignMessages.TWO_HEADLINE_SENSORS.with(flag));
                }
            }
            sensors.add(new SensorChoice(
                    id.asText(),
                    sensor.get("type").asText(),
                    sensor.get("card_power").flag(false),
                    sensor.get("card_temperature").flag(false)));
        }
        return List.copyOf(sensors);
    }

    private static SortedMap<Integer, Gt> gts(Node device, Problems problems) {
        SortedMap<Integer, Gt> gts = new TreeMap<>();
        for (Node gt : MetadataValues.indexed(device.get("gt"), problems)) {
            Node settings = gt.get("transceiver_settings");
            gts.put(
                    Integer.valueOf(gt.name()),
                    new Gt(
                            gt.get("name").text("none"),
                            transceiver(settings.get("module")),
                            transceiver(settings.get("cable"))));
        }
        return Collections.unmodifiableSortedMap(gts);
    }

    private static Transceiver transceiver(Node settings) {
        return new Transceiver(
                settings.get("tx_differential_swing_control").asLong(),
                settings.get("tx_main_cursor").number(0),
                settings.get("tx_pre_emphasis").asLong(),
                settings.get("tx_post_emphasis").asLong(),
                settings.get("rx_equaliser").asText().equals("LPM"),
                settings.get("tx_polarity").text("normal").equals("inverted"),
                settings.get("rx_polarity").text("normal").equals("inverted"));
    }
}
