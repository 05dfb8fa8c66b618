package org.xbtest.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.xbtest.message.Severity;

/** What a run has come to so far: message counts, the first error, and the verdict of every entry. */
public final class RunRecord implements Listener {
    private final long[] counts = new long[Severity.values().length];
    private final Map<String, List<List<Verdict>>> entryVerdicts = new HashMap<>();
    private final Map<String, Verdict> trackVerdicts = new HashMap<>();
    private List<Track> tracks = List.of();
    private Event.@Nullable Logged firstError;

    @Override
    public synchronized void on(long nanos, Event event) {
        if (event instanceof Event.Logged line) {
            counts[line.message().severity().ordinal()]++;
            if (firstError == null && line.message().severity().failsRun()) {
                firstError = line;
            }
        } else if (event instanceof Event.Planned plan) {
            tracks = plan.tracks();
        } else if (event instanceof Event.EntryEnded entry) {
            entryVerdicts
                    .computeIfAbsent(entry.track().name(), name -> new ArrayList<>())
                    .add(entry.verdicts());
        } else if (event instanceof Event.TrackEnded end) {
            trackVerdicts.put(end.track().name(), end.verdict());
        }
    }

    public synchronized long count(Severity severity) {
        return counts[severity.ordinal()];
    }

    public synchronized Optional<Event.Logged> firstError() {
        return Optional.ofNullable(firstError);
    }

    public synchronized List<Track> tracks() {
        return tracks;
    }

    public synchronized Verdict verdict(Track track) {
        return trackVerdicts.getOrDefault(track.name(), Verdict.NOT_TESTED);
    }

    /** One verdict per part of the track, or a single one. An entry that never ran is aborted if any other did run. */
    public synchronized List<Verdict> verdicts(Track track, int number) {
        List<List<Verdict>> ended = entryVerdicts.getOrDefault(track.name(), List.of());
        if (number <= ended.size()) {
            return ended.get(number - 1);
        }
        return Collections.nCopies(
                Math.max(1, track.parts().size()), ended.isEmpty() ? Verdict.NOT_TESTED : Verdict.ABORTED);
    }

    /** A pass must be earned: no error, at least one passed check, and every planned track passed. */
    public synchronized boolean isClean() {
        return firstError == null
                && count(Severity.PASS) > 0
                && tracks.stream().allMatch(track -> verdict(track) == Verdict.PASSED);
    }
}
