package org.xbtest.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.Design;
import org.xbtest.device.CardInfo;
import org.xbtest.json.Node;
import org.xbtest.json.Problems;
import org.xbtest.message.Message;
import org.xbtest.message.Severity;
import org.xbtest.result.Event;
import org.xbtest.result.Origin;
import org.xbtest.run.sensor.SensorPlan;

/** What a test case sees while it plans: the design and the card's identity, but no register. */
public final class Planning {
    private final Design design;
    private final CardInfo card;
    private final Problems problems = new Problems();
    private final List<Event.Logged> notes = new ArrayList<>();
    private @Nullable SensorPlan sensors;

    Planning(Design design, CardInfo card) {
        this.design = design;
        this.card = card;
    }

    public Design design() {
        return design;
    }

    public CardInfo card() {
        return card;
    }

    public SensorPlan sensors() {
        return Objects.requireNonNull(sensors);
    }

    void useSensors(SensorPlan plan) {
        sensors = plan;
    }

    /** Refuses the test file. Planning goes on, so that all problems are found at once. */
    public void refuse(Node where, Message reason) {
        problems.add(where, reason.severity().failsRun() ? reason : reason.as(Severity.FAILURE));
    }

    public void note(Origin origin, Message message) {
        notes.add(new Event.Logged(origin, message));
    }

    /** The members of an object, with their defaults logged under {@code origin}. */
    public Settings settings(Origin origin, Node object) {
        return new Settings(this, origin, List.of(object), "");
    }

    Problems problems() {
        return problems;
    }

    List<Event.Logged> notes() {
        return notes;
    }
}
