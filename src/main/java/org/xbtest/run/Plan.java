package org.xbtest.run;

import java.util.List;
import org.xbtest.result.Event;
import org.xbtest.result.Track;
import org.xbtest.run.sensor.SensorPlan;

/**
 * A test file, fully resolved and checked for one card.
 *
 * @param notes what was decided on the way, to be logged before the run
 * @param watchdogSeconds 0 for no watchdog
 */
public record Plan(List<Job> jobs, List<Event.Logged> notes, int watchdogSeconds, SensorPlan sensors) {
    public List<Track> tracks() {
        return jobs.stream().flatMap(job -> job.tracks().stream()).toList();
    }
}
