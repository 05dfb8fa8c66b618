package org.xbtest.testcase.gtmac;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.xbtest.ip.mac.LaneRate;
import org.xbtest.ip.mac.LinkMode;
import org.xbtest.json.Node;
import org.xbtest.result.Origin;
import org.xbtest.run.Planning;
import org.xbtest.testcase.gt.GtMessages;

/** Reads a sequence, and holds it to the rules that span its entries. */
final class SequenceRules {
    /** Frame bytes between two latches must fit 48 bits: a day at 25 Gb/s does. */
    private static final long MAX_GIGABITS = 25 * 86_400L;

    private SequenceRules() {}

    static List<Step> steps(Port leader, Planning planning) {
        Node sequence = leader.global().get("test_sequence");
        if (!leader.global().mentions("test_sequence") && leader.entry().isSound()) {
            planning.refuse(sequence, MacMessages.NO_SEQUENCE.message());
        }
        List<Step> steps = new ArrayList<>();
        LaneRate rate = LaneRate.GBE_25;
        long gigabits = 0;
        for (Node entry : sequence.elements()) {
            Mode mode = Mode.valueOf(entry.get("mode").asText().toUpperCase(Locale.ROOT));
            Step step = new Step(mode, entry.get("duration").asLong());
            steps.add(step);
            rate = mode.link().map(LinkMode::rate).orElse(rate);
            if (mode == Mode.RUN) {
                gigabits += step.seconds() * rate.gigabits();
            } else if (mode == Mode.CLEAR_STATUS || mode == Mode.CHECK_STATUS) {
                gigabits = 0;
            }
            if (gigabits > MAX_GIGABITS) {
                planning.refuse(
                        entry.get("duration"),
                        MacMessages.RUN_TOO_LONG.with(
                                gigabits / rate.gigabits(), rate, MAX_GIGABITS / rate.gigabits()));
                gigabits = 0;
            }
        }
        warnOfUncheckedTraffic(leader.origin(), steps, planning);
        return List.copyOf(steps);
    }

    private static void warnOfUncheckedTraffic(Origin origin, List<Step> steps, Planning planning) {
        if (steps.stream().noneMatch(step -> step.mode() == Mode.CHECK_STATUS)) {
            planning.note(origin, GtMessages.NO_CHECK.message());
            return;
        }
        int unchecked = 0;
        for (int number = 1; number <= steps.size(); number++) {
            Mode mode = steps.get(number - 1).mode();
            if (mode == Mode.CLEAR_STATUS && unchecked > 0) {
                break;
            }
            if (mode == Mode.CHECK_STATUS) {
                unchecked = 0;
            } else if (mode == Mode.RUN && unchecked == 0 && number < steps.size()) {
                unchecked = number;
            }
        }
        if (unchecked > 0) {
            planning.note(origin, MacMessages.RUN_NEVER_CHECKED.with(unchecked));
        }
    }
}
