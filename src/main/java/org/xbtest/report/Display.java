package org.xbtest.report;

import java.util.List;
import org.xbtest.result.Listener;
import org.xbtest.result.Outcome;

/** What the user sees while tests run. Cards run side by side, so its listeners are called from several threads. */
public interface Display extends AutoCloseable {
    /** Announces a card with the labels of its tests, before any test begins. */
    default void expect(String card, List<String> labels) {}

    /** For the lines about all cards together, which only a run of several cards or tests has. */
    Listener common();

    /** For one test, which begins now. */
    Listener test(String card, String label);

    default void testEnded(String card, Outcome outcome) {}

    @Override
    default void close() {}
}
