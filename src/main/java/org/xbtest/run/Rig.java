package org.xbtest.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.device.Card;
import org.xbtest.device.Clock;
import org.xbtest.device.ClockLock;
import org.xbtest.ip.Mailbox;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;
import org.xbtest.result.Track;
import org.xbtest.run.sensor.SensorPlan;

/** What a job works with: the claimed card, its clock, and the way to report. */
public final class Rig {
    private static final Origin DEVICE = Origin.of("DEVICE");

    private final Card card;
    private final Design design;
    private final Events events;
    private final Abort abort;
    private final Monitor monitor;
    private final Map<String, Mailbox> mailboxes = new ConcurrentHashMap<>();
    private final Map<String, Progress> progress = new ConcurrentHashMap<>();
    private final Map<String, ClockLock> locks = new ConcurrentHashMap<>();

    Rig(Card card, Design design, SensorPlan sensors, Events events, Abort abort) {
        this.card = card;
        this.design = design;
        this.events = events;
        this.abort = abort;
        this.monitor = new Monitor(sensors, card.clock(), events);
    }

    public Card card() {
        return card;
    }

    public Design design() {
        return design;
    }

    public Clock clock() {
        return card.clock();
    }

    public Events events() {
        return events;
    }

    public Abort abort() {
        return abort;
    }

    public Monitor monitor() {
        return monitor;
    }

    public Mailbox mailbox(Ip ip) {
        return mailboxes.computeIfAbsent(
                ip.name(), name -> new Mailbox(ip, card, text -> events.debug(Events.Topic.REGISTERS, DEVICE, text)));
    }

    /** The one lock of this name, for jobs that must take turns. */
    public ClockLock sharedLock(String name) {
        return locks.computeIfAbsent(name, unused -> new ClockLock(clock()));
    }

    public Progress progress(Track track) {
        return progress.computeIfAbsent(track.name(), name -> new Progress(track, events));
    }

    /** Whole seconds since the run began, as the CSV files count them. */
    public long seconds() {
        return clock().now() / Clock.SECOND;
    }

    /** Waits, unless the run is or gets aborted: then it throws, and so ends the job. */
    public void sleepUntil(long deadline) {
        if (clock().await(abort::requested, deadline)) {
            throw new Aborted();
        }
    }

    /** Ends the job if the run has been aborted. */
    public void checkAbort() {
        if (abort.requested()) {
            throw new Aborted();
        }
    }

    /** Waits out the last {@code seconds} before {@code end}, with the time left logged about ten times. */
    public void countDown(long end, long seconds, List<Progress> tracks) {
        long stride = Math.max(1, seconds / 10);
        for (long left = seconds; left > 0; left = (left - 1) / stride * stride) {
            sleepUntil(end - left * Clock.SECOND);
            for (Progress track : tracks) {
                track.log(RunMessages.TIME_LEFT.with(left, ""));
            }
        }
        sleepUntil(end);
        tracks.forEach(track -> track.log(RunMessages.TIME_UP.message()));
    }
}
