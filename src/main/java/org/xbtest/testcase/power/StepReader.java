package org.xbtest.testcase.power;

import java.util.ArrayList;
import java.util.List;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;

/** Reads the entries of a sequence, and holds them to the rules that the schema cannot state. */
final class StepReader {
    static final String TOGGLE_RATE = "toggle_rate";
    static final String TARGET_POWER = "target_power";
    static final String TOLERANCE = "power_tolerance";
    static final String MAX_TOGGLE_RATE = "max_toggle_rate";

    private static final double DEFAULT_TOLERANCE = 5;
    private static final long FULL_RATE = 100;

    private final Settings global;
    private final Planning planning;

    StepReader(Settings global, Planning planning) {
        this.global = global;
        this.planning = planning;
    }

    List<Step> read(List<Node> entries) {
        List<Step> steps = new ArrayList<>();
        for (Node entry : entries) {
            if (entry.mentions(TOGGLE_RATE) == entry.mentions(TARGET_POWER)) {
                String found = entry.mentions(TOGGLE_RATE) ? "both" : "neither";
                planning.refuse(entry, PowerMessages.RATE_OR_TARGET.with(entry.path(), found));
            } else if (entry.get(TOGGLE_RATE).exists()) {
                steps.add(fixed(entry));
            } else if (entry.get(TARGET_POWER).exists()) {
                steps.add(regulated(entry));
            }
        }
        return List.copyOf(steps);
    }

    private Step fixed(Node entry) {
        for (Node stray : List.of(entry.get(TOLERANCE), entry.get(MAX_TOGGLE_RATE))) {
            if (stray.exists()) {
                planning.refuse(stray, PowerMessages.NOT_HERE.with(stray.path(), "the entry has no target_power"));
            }
        }
        Node rate = entry.get(TOGGLE_RATE);
        requireUnderCeiling(rate);
        return new Step.Fixed(entry.get("duration").asLong(), (double) rate.asLong());
    }

    private Step regulated(Node entry) {
        if (planning.sensors().cardPower().isEmpty()) {
            planning.refuse(entry.get(TARGET_POWER), PowerMessages.NO_POWER_SENSOR.message());
        }
        requireUnderCeiling(entry.get(MAX_TOGGLE_RATE));
        return new Step.Regulated(
                entry.get("duration").asLong(),
                entry.get(TARGET_POWER).asDouble(),
                entry.get(TOLERANCE).real(global.node(TOLERANCE).real(DEFAULT_TOLERANCE)),
                (double) entry.get(MAX_TOGGLE_RATE).number(ceiling()));
    }

    private void requireUnderCeiling(Node rate) {
        if (rate.exists() && rate.asLong() > ceiling()) {
            planning.refuse(
                    rate,
                    JsonMessages.LOW_ABOVE_HIGH.with(
                            rate.path(),
                            rate.asLong(),
                            global.node(MAX_TOGGLE_RATE).path(),
                            ceiling()));
        }
    }

    private long ceiling() {
        return global.node(MAX_TOGGLE_RATE).number(FULL_RATE);
    }
}
