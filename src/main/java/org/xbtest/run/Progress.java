package org.xbtest.run;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.Severity;
import org.xbtest.result.Event;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;
import org.xbtest.result.Table;
import org.xbtest.result.Track;
import org.xbtest.result.Verdict;
import org.xbtest.result.WallTime;

/** Reports one track. It passes only if every entry ran and passed, and no error was logged through it. */
public final class Progress {
    /** A longer sequence is echoed only in part: it would make one endless line. */
    private static final int ECHOED_ENTRIES = 100;

    private final Track track;
    private final Events events;
    private int ended;
    private boolean inEntry;
    private boolean entryHasError;
    private boolean failed;
    private boolean finished;

    Progress(Track track, Events events) {
        this.track = track;
        this.events = events;
    }

    public Track track() {
        return track;
    }

    public void log(Message message) {
        log(track.origin(), message);
    }

    /** Logs under one more header, such as a lane. */
    public void log(String header, Message message) {
        log(track.origin().sub(header), message);
    }

    public void debug(Supplier<String> text) {
        events.debug(Events.Topic.STEPS, track.origin(), text);
    }

    public void open(Table table) {
        events.publish(new Event.TableOpened(table));
    }

    public void row(Table table, List<String> cells) {
        events.publish(new Event.RowAdded(table, cells));
    }

    /** Begins the next entry and returns its number, from 1. */
    public synchronized int beginEntry() {
        inEntry = true;
        entryHasError = false;
        int number = ended + 1;
        events.publish(new Event.EntryStarted(track, number));
        log(RunMessages.ENTRY_STARTS.with(
                number, "{" + track.entries().get(ended).members() + "}"));
        return number;
    }

    /** Whether an error has been logged since the entry began. */
    public synchronized boolean entryHasError() {
        return entryHasError;
    }

    /** Ends the entry of a track without parts. It has failed if an error was logged in it. */
    public synchronized void endEntry() {
        endEntry(List.of(Verdict.of(!entryHasError)));
    }

    /** @param verdicts one per part */
    public synchronized void endEntry(List<Verdict> verdicts) {
        boolean passed = !entryHasError && !verdicts.contains(Verdict.FAILED) && !verdicts.contains(Verdict.ABORTED);
        inEntry = false;
        ended++;
        log(RunMessages.ENTRY_ENDS.with(ended).as(passed ? Severity.PASS : Severity.ERROR));
        events.publish(new Event.EntryEnded(track, ended, List.copyOf(verdicts)));
    }

    public synchronized boolean failed() {
        return failed;
    }

    void start() {
        if (!track.entries().isEmpty()) {
            int count = track.entries().size();
            String echo = track.entries().stream()
                    .limit(ECHOED_ENTRIES)
                    .map(entry -> "{" + entry.members() + "}")
                    .collect(Collectors.joining(", ", "[ ", count > ECHOED_ENTRIES ? ", ... ]" : " ]"));
            log(RunMessages.SEQUENCE.with(count, echo));
            log(RunMessages.SEQUENCE_ACCEPTED.message());
        }
        log(RunMessages.STARTED.with(WallTime.now()));
    }

    synchronized void cutShort() {
        log(RunMessages.TOLD_TO_ABORT.message());
        if (inEntry) {
            endEntry(Collections.nCopies(Math.max(1, track.parts().size()), Verdict.ABORTED));
        }
    }

    synchronized void finish(boolean completed) {
        if (finished) {
            return;
        }
        finished = true;
        Verdict verdict = completed && ended == track.entries().size() ? Verdict.of(!failed) : Verdict.ABORTED;
        Id1 id = switch (verdict) {
            case PASSED -> RunMessages.ENDED_PASSED;
            case FAILED -> RunMessages.ENDED_FAILED;
            default -> RunMessages.ENDED_ABORTED;
        };
        log(id.with(WallTime.now()));
        log(RunMessages.CLEANING_UP.message());
        events.publish(new Event.TrackEnded(track, verdict));
    }

    private synchronized void log(Origin origin, Message message) {
        if (message.severity().failsRun()) {
            entryHasError = true;
            failed = true;
        }
        events.log(origin, message);
    }
}
