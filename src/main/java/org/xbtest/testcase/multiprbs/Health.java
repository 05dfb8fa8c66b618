package org.xbtest.testcase.multiprbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.xbtest.ip.map.GtfRegisters;
import org.xbtest.ip.map.GtfRegisters.Stage;
import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.ip.map.QuadRegisters.Signal;
import org.xbtest.ip.prbs.Quad;
import org.xbtest.message.Message;
import org.xbtest.testcase.gt.PrbsLaneMessages;

/** Judges a quad's power, PLL and reset signals, as read at one moment. */
final class Health {
    private final int status;
    private final Map<Integer, Integer> laneWords = new TreeMap<>();

    Health(Quad quad, List<QuadPlan.Lane> lanes) {
        status = quad.status();
        lanes.stream()
                .filter(QuadPlan.Lane::enabled)
                .forEach(lane -> quad.laneStatus(lane.index()).ifPresent(word -> laneWords.put(lane.index(), word)));
    }

    int status() {
        return status;
    }

    boolean locked() {
        return QuadRegisters.PLL_LOCK.live().isSet(status);
    }

    boolean outOfReset() {
        return QuadRegisters.TX_RESET_DONE.live().isSet(status)
                && QuadRegisters.RX_RESET_DONE.live().isSet(status)
                && lanesInReset().isEmpty();
    }

    List<Message> lanesInReset() {
        List<Message> findings = new ArrayList<>();
        laneWords.forEach((lane, word) -> {
            for (Stage stage : Stage.values()) {
                if (!stage.tx().live().isSet(word)) {
                    findings.add(PrbsMessages.LANE_NOT_DONE.with(lane, "Tx " + stage.label()));
                }
                if (!stage.rx().live().isSet(word)) {
                    findings.add(PrbsMessages.LANE_NOT_DONE.with(lane, "Rx " + stage.label()));
                }
            }
        });
        return findings;
    }

    /** @param edges false before the first clear, when they date from power-up */
    List<Message> power(boolean edges) {
        List<Message> findings = new ArrayList<>();
        if (!QuadRegisters.POWER_GOOD.live().isSet(status)) {
            findings.add(PrbsLaneMessages.NO_POWER_GOOD.message());
        }
        if (edges) {
            edges(QuadRegisters.POWER_GOOD, status)
                    .forEach(edge -> findings.add(PrbsMessages.POWER_GOOD_CHANGED.with(edge)));
        }
        laneWords.forEach((lane, word) -> {
            if (!GtfRegisters.LANE_POWER_GOOD.live().isSet(word)) {
                findings.add(PrbsMessages.LANE_NO_POWER_GOOD.with(lane));
            }
            if (edges) {
                edges(GtfRegisters.LANE_POWER_GOOD, word)
                        .forEach(edge -> findings.add(PrbsMessages.LANE_POWER_GOOD_CHANGED.with(lane, edge)));
            }
        });
        return findings;
    }

    /** Whether the PLL stayed locked, and both directions out of reset, since the last clear. */
    List<Message> steadiness() {
        List<Message> findings = new ArrayList<>();
        lapses(QuadRegisters.PLL_LOCK, status)
                .forEach(lapse -> findings.add(PrbsLaneMessages.PLL_UNSTEADY.with(lapse)));
        findings.addAll(direction("Tx", QuadRegisters.TX_RESET_DONE, Stage::tx));
        findings.addAll(direction("Rx", QuadRegisters.RX_RESET_DONE, Stage::rx));
        return findings;
    }

    private List<Message> direction(String name, Signal done, Function<Stage, Signal> ofStage) {
        List<Message> findings = new ArrayList<>();
        lapses(done, status).forEach(lapse -> findings.add(PrbsMessages.UNSTEADY.with(name, "GT reset done", lapse)));
        laneWords.forEach((lane, word) -> {
            for (Stage stage : Stage.values()) {
                for (String lapse : lapses(ofStage.apply(stage), word)) {
                    findings.add(PrbsMessages.LANE_UNSTEADY.with(lane, name, stage.label() + " done", lapse));
                }
            }
        });
        return findings.isEmpty() ? List.of(PrbsMessages.STEADY.with(name)) : findings;
    }

    private static List<String> lapses(Signal signal, int word) {
        List<String> lapses = edges(signal, word);
        if (!signal.live().isSet(word)) {
            lapses.add(0, "low");
        }
        return lapses;
    }

    private static List<String> edges(Signal signal, int word) {
        List<String> edges = new ArrayList<>();
        if (signal.fell().isSet(word)) {
            edges.add("falling");
        }
        if (signal.rose().isSet(word)) {
            edges.add("rising");
        }
        return edges;
    }
}
