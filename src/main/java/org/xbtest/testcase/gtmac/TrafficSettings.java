package org.xbtest.testcase.gtmac;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import org.xbtest.ip.mac.Traffic;
import org.xbtest.ip.map.GtMacSlice;
import org.xbtest.ip.map.MacCounter;
import org.xbtest.json.Node;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;

/** Resolves what a lane sends and which errors it may count. */
final class TrafficSettings {
    static final int DEFAULT_UTILISATION = 50;
    static final String SWEEP = "sweep";

    private static final int LARGEST_PLAIN = GtMacSlice.FIRST_JUMBO_CODE - 1;
    private static final int LARGEST_JUMBO = 10_000;

    private TrafficSettings() {}

    static Traffic traffic(Settings lane, Planning planning) {
        int utilisation = (int) lane.number("utilisation", DEFAULT_UTILISATION);
        Traffic.Payload payload = Traffic.Payload.named(lane.text("traffic_type", "count"));
        String size = lane.text("packet_cfg", SWEEP);
        return new Traffic(
                size.equalsIgnoreCase(SWEEP) ? OptionalInt.empty() : frameSize(lane.node("packet_cfg"), planning),
                utilisation,
                payload);
    }

    /** A lane's limit for a counter replaces the global one for that counter alone. */
    static Map<MacCounter, Long> limits(Settings lane) {
        Map<MacCounter, Long> limits = new EnumMap<>(MacCounter.class);
        for (Node layer : lane.layers()) {
            for (MacCounter counter : MacCounter.values()) {
                Node limit = layer.get("counter_limits").get(counter.name());
                if (limit.exists()) {
                    limits.putIfAbsent(counter, limit.asLong());
                }
            }
        }
        return Collections.unmodifiableMap(limits);
    }

    private static OptionalInt frameSize(Node member, Planning planning) {
        String text = member.asText();
        if (!text.matches("[1-9][0-9]{0,8}|0")) {
            planning.refuse(
                    member,
                    MacMessages.NOT_A_NUMBER
                            .with(text, member.path())
                            .advise("Give a frame size in bytes, such as \"1024\", or \"sweep\"."));
            return OptionalInt.empty();
        }
        int size = Integer.parseInt(text);
        boolean jumbo = size >= GtMacSlice.FIRST_JUMBO_SIZE && size <= LARGEST_JUMBO;
        if (!jumbo && (size < Traffic.SMALLEST || size > LARGEST_PLAIN)) {
            planning.refuse(
                    member,
                    MacMessages.BAD_FRAME_SIZE.with(
                            size,
                            member.path(),
                            SWEEP,
                            Traffic.SMALLEST,
                            LARGEST_PLAIN,
                            GtMacSlice.FIRST_JUMBO_SIZE,
                            LARGEST_JUMBO));
        } else if (jumbo && size % 2 != 0) {
            planning.refuse(member, MacMessages.ODD_JUMBO_SIZE.with(size));
        }
        return OptionalInt.of(size);
    }
}
