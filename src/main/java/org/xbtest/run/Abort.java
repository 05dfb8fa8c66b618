package org.xbtest.run;

import org.xbtest.device.Clock;
import org.xbtest.message.Severity;
import org.xbtest.result.Event;
import org.xbtest.result.Events;

/** The flag that ends a run early. Any thread may raise it; it is never lowered. */
public final class Abort {
    private final Clock clock;
    private volatile boolean requested;
    private volatile boolean hurried;

    public Abort(Clock clock) {
        this.clock = clock;
    }

    /** A flag that every FAILURE among these events raises. */
    public static Abort onFailureIn(Events events, Clock clock) {
        Abort abort = new Abort(clock);
        events.add((nanos, event) -> {
            if (event instanceof Event.Logged line && line.message().severity() == Severity.FAILURE) {
                abort.request();
            }
        });
        return abort;
    }

    public void request() {
        requested = true;
        clock.wake();
    }

    /** Asks to skip whatever makes a stop gentle but slow. */
    public void hurry() {
        hurried = true;
        request();
    }

    public boolean requested() {
        return requested;
    }

    public boolean hurried() {
        return hurried;
    }
}
