package org.xbtest.result;

import java.util.List;
import java.util.OptionalDouble;
import org.xbtest.message.Message;

/** Something that happened in a run. */
public sealed interface Event {
    record Logged(Origin origin, Message message) implements Event {}

    /** The test file is accepted; these will run. */
    record Planned(List<Track> tracks) implements Event {}

    /** The card's power and temperature, about once a second. */
    record SensorsRead(long id, boolean valid, OptionalDouble watts, OptionalDouble celsius) implements Event {
        public static final SensorsRead NONE =
                new SensorsRead(0, false, OptionalDouble.empty(), OptionalDouble.empty());
    }

    record TableOpened(Table table) implements Event {}

    record RowAdded(Table table, List<String> cells) implements Event {}

    /** @param number counts from 1 */
    record EntryStarted(Track track, int number) implements Event {}

    /** @param verdicts one per part of the track, or a single one */
    record EntryEnded(Track track, int number, List<Verdict> verdicts) implements Event {}

    record TrackEnded(Track track, Verdict verdict) implements Event {}
}
