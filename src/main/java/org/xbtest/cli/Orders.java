package org.xbtest.cli;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.xbtest.message.Refusal;

/** Which card runs which tests, within the stated limits. */
final class Orders {
    static final int MOST_CARDS = 100;
    static final int MOST_TESTS = 999;

    private final SortedMap<String, List<TestOrder>> cards = new TreeMap<>();
    private final Set<String> identities = new HashSet<>();
    private final int repeat;

    Orders(int repeat) {
        this.repeat = repeat;
    }

    void add(String card, List<TestOrder> tests) {
        // One card under two spellings would be run twice at once.
        if (!identities.add(Targets.identity(card))) {
            throw new Refusal(CliMessages.CARD_REPEATED.with(card));
        }
        long count = (long) tests.size() * repeat;
        if (count > MOST_TESTS) {
            String options = repeat > 1 ? "-j, -c and --repeat" : "-j and -c";
            throw new Refusal(CliMessages.TOO_MANY.with("tests", count, options, MOST_TESTS));
        }
        cards.put(
                card,
                Collections.nCopies(repeat, tests).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    /** In the string order of the cards' names. */
    SortedMap<String, List<TestOrder>> cards() {
        return cards;
    }

    boolean several() {
        return cards.size() > 1 || cards.values().stream().anyMatch(tests -> tests.size() > 1);
    }
}
