package org.xbtest.cli;

import org.xbtest.message.Message;
import org.xbtest.report.ConsoleWriter;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;

/**
 * What a command works with.
 *
 * @param events its lines go to the console in the form of the log
 */
record Context(Host host, ConsoleWriter console, Events events, TargetSource targets, StopRequests stops) {
    /** Logs what is noticed while designs are looked up. */
    void note(Message message) {
        events.log(Origin.of("CONF_PARSER"), message);
    }
}
