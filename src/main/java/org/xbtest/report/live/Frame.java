package org.xbtest.report.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.xbtest.result.Decimals;
import org.xbtest.result.Outcome;
import org.xbtest.result.Verdict;

/** Lays one picture of the run out, in plain ASCII and within the terminal's size. */
final class Frame {
    private static final int WIDEST = 100;
    private static final int NAME = 18;
    private static final int STATE = 22;
    private static final Pattern COLOURED =
            Pattern.compile("\\b(?:(PASS(?:ED)?)|(FAIL(?:ED|URE)|ERROR|ABORTED)|WARNING|CRIT WARN|SIMULATED)\\b");

    private final int columns;
    private final List<String> rows = new ArrayList<>();

    private Frame(int columns) {
        // The last column stays empty, or some terminals would wrap.
        this.columns = Math.max(1, Math.min(WIDEST, columns - 1));
    }

    /** @param troubles the latest warnings and errors, oldest first */
    static List<String> of(
            Collection<CardView> cards, boolean several, List<String> troubles, String counts, int height, int width) {
        Frame frame = new Frame(width);
        CardView first = cards.iterator().next();
        String simulated = cards.stream().anyMatch(card -> card.simulated) ? "  SIMULATED" : "";
        if (several) {
            frame.rows.add("xbtest  " + cards.size() + " card(s)" + simulated);
            cards.forEach(frame::cardRow);
        } else {
            frame.rows.add("xbtest  " + first.card + "  " + first.label + simulated + "  " + sensors(first));
            first.sequences.values().forEach(frame::sequenceRow);
        }
        int shownTroubles = Math.min(troubles.size(), Math.max(0, height / 4));
        int room = Math.max(2, height - shownTroubles - 3);
        if (frame.rows.size() > room) {
            int hidden = frame.rows.size() - room + 1;
            frame.rows.subList(room - 1, frame.rows.size()).clear();
            frame.rows.add("... and " + hidden + " more");
        }
        frame.rows.add("");
        frame.rows.add(counts);
        frame.rows.addAll(troubles.subList(troubles.size() - shownTroubles, troubles.size()));
        return frame.rows.stream()
                .limit(Math.max(1, height - 1))
                .map(row -> cut(ascii(row), frame.columns))
                .toList();
    }

    /** Colour only repeats what the words say. */
    static String colour(String line) {
        return COLOURED.matcher(line)
                .replaceAll(word ->
                        "\033[" + (word.group(1) != null ? 32 : word.group(2) != null ? 31 : 33) + "m$0\033[0m");
    }

    private void sequenceRow(CardView.Sequence sequence) {
        String state = sequence.verdict
                .map(Verdict::name)
                .orElse(sequence.seconds == 0 ? "running" : time(sequence.secondsLeft()) + " left");
        String entries = sequence.track.entries().isEmpty()
                ? ""
                : sequence.ended + "/" + sequence.track.entries().size();
        String failed = sequence.failed > 0 ? " " + sequence.failed + " FAILED" : "";
        row(sequence.track.name(), sequence.share(), pad(state, 13) + " " + entries + failed, STATE + 8);
    }

    private void cardRow(CardView card) {
        long failed = card.outcomes.stream()
                .filter(outcome -> outcome != Outcome.PASSED)
                .count();
        boolean over = card.outcomes.size() == card.labels.size();
        Optional<CardView.Sequence> longest =
                card.sequences.values().stream().max(Comparator.comparingLong(CardView.Sequence::secondsLeft));
        boolean failing = failed > 0 || card.sequences.values().stream().anyMatch(sequence -> sequence.failed > 0);
        String state = over
                ? Verdict.of(failed == 0).name()
                : longest.map(sequence -> time(sequence.secondsLeft())).orElse("") + (failing ? " FAILED" : "");
        String tally = (card.outcomes.size() - failed) + "/" + card.labels.size();
        row(
                card.card,
                over ? 1 : longest.map(CardView.Sequence::share).orElse(0.0),
                pad(cut(card.label, 12), 13) + pad(state, 15) + pad(tally, 6) + sensors(card),
                STATE + 24);
    }

    private void row(String name, double share, String state, int stateWidth) {
        int bar = Math.max(4, columns - NAME - stateWidth - 4);
        int filled = (int) (Math.max(0, Math.min(1, share)) * bar);
        rows.add(pad(cut(name, NAME), NAME) + " [" + "#".repeat(filled) + "-".repeat(bar - filled) + "] " + state);
    }

    private static String sensors(CardView card) {
        return Decimals.fixed(card.sensors.watts(), 0) + " W " + Decimals.fixed(card.sensors.celsius(), 0) + " C";
    }

    private static String time(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** Other letters may be two cells wide, or steer the terminal. */
    private static String ascii(String text) {
        return text.replace('\t', ' ').replaceAll("[^ -~]", "?").stripTrailing();
    }

    private static String cut(String text, int width) {
        return text.length() <= width ? text : text.substring(0, width - 1) + "~";
    }

    private static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
