package org.xbtest.report;

import org.xbtest.result.Event;
import org.xbtest.result.Listener;

/** Scrolling lines: those of the test if there is only one, else those about all cards together. */
public record PlainDisplay(ConsoleWriter writer, Timestamps timestamps, boolean everything, boolean several)
        implements Display {
    @Override
    public Listener common() {
        return new PlainConsole(writer, timestamps, everything);
    }

    @Override
    public Listener test(String card, String label) {
        Listener console = common();
        if (!several) {
            return console;
        }
        return new Listener() {
            @Override
            public void on(long nanos, Event event) {}

            @Override
            public void check() {
                console.check();
            }
        };
    }
}
