package org.xbtest.report.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.xbtest.result.Event;
import org.xbtest.result.Outcome;
import org.xbtest.result.Track;
import org.xbtest.result.Verdict;

/** What the display knows of one card. All access is under the display's lock. */
final class CardView {
    final String card;
    final List<String> labels;
    final Map<String, Sequence> sequences = new LinkedHashMap<>();
    final List<Outcome> outcomes = new ArrayList<>();
    String label = "";
    boolean simulated;
    Event.SensorsRead sensors = Event.SensorsRead.NONE;
    private long cardNanos;
    private long heardAt;

    CardView(String card, List<String> labels) {
        this.card = card;
        this.labels = labels;
    }

    /** How far one track has come. */
    final class Sequence {
        final Track track;
        final long seconds;
        int ended;
        int failed;
        Optional<Verdict> verdict = Optional.empty();
        private long secondsEnded;
        private OptionalLong entrySince = OptionalLong.empty();

        Sequence(Track track) {
            this.track = track;
            this.seconds =
                    track.entries().stream().mapToLong(Track.Entry::seconds).sum();
        }

        long secondsLeft() {
            if (entrySince.isEmpty()) {
                return seconds - secondsEnded;
            }
            long now = cardNanos + System.nanoTime() - heardAt;
            long inEntry = TimeUnit.NANOSECONDS.toSeconds(now - entrySince.getAsLong());
            return seconds
                    - secondsEnded
                    - Math.min(inEntry, track.entries().get(ended).seconds());
        }

        double share() {
            if (verdict.isPresent() && verdict.get() != Verdict.ABORTED) {
                return 1;
            }
            return seconds == 0 ? 0 : 1 - (double) secondsLeft() / seconds;
        }

        private void end(Event.EntryEnded entry) {
            boolean aborted = entry.verdicts().contains(Verdict.ABORTED);
            secondsEnded = aborted
                    ? seconds - secondsLeft()
                    : secondsEnded + track.entries().get(ended).seconds();
            entrySince = OptionalLong.empty();
            ended += aborted ? 0 : 1;
            failed += entry.verdicts().contains(Verdict.FAILED) ? 1 : 0;
        }
    }

    void begin(String test) {
        label = test;
        sequences.clear();
    }

    void on(long nanos, Event event) {
        cardNanos = nanos;
        heardAt = System.nanoTime();
        if (event instanceof Event.Planned plan) {
            plan.tracks().forEach(track -> sequences.put(track.name(), new Sequence(track)));
        } else if (event instanceof Event.SensorsRead read) {
            sensors = read;
        } else if (event instanceof Event.EntryStarted entry) {
            sequence(entry.track()).entrySince = OptionalLong.of(nanos);
        } else if (event instanceof Event.EntryEnded entry) {
            sequence(entry.track()).end(entry);
        } else if (event instanceof Event.TrackEnded end) {
            sequence(end.track()).verdict = Optional.of(end.verdict());
        }
    }

    private Sequence sequence(Track track) {
        return sequences.computeIfAbsent(track.name(), name -> new Sequence(track));
    }
}
