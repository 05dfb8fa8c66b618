package org.xbtest.report.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.xbtest.message.Message;
import org.xbtest.report.ConsoleWriter;
import org.xbtest.report.Display;
import org.xbtest.report.LogLine;
import org.xbtest.report.PlainConsole;
import org.xbtest.report.Timestamps;
import org.xbtest.result.Event;
import org.xbtest.result.Listener;
import org.xbtest.result.Outcome;

/**
 * Redraws a table on the terminal's alternate screen, each time whole and for its present size, so a resize leaves
 * nothing behind. At the end it returns to the normal screen and prints the last frame and the verdict there.
 */
public final class LiveDisplay implements Display {
    private static final long FRAME_MILLIS = 250;
    private static final int KEPT_TROUBLES = 6;
    private static final String ENTER = "\033[?1049h";
    private static final String LEAVE = "\033[?1049l";
    private static final String HOME = "\033[H";
    private static final String CLEAR_LINE_END = "\033[K";
    private static final String CLEAR_BELOW = "\033[J";
    /** The lines that are worth keeping on the screen: where the results are, and the verdicts. */
    private static final Pattern CLOSING = Pattern.compile("GEN_(02[0-4]|040|04[678]|06[567]|90[1467])");
    /** These only repeat that something before them failed. */
    private static final Pattern ECHO = Pattern.compile("CMN_0(06|09|10|33|51)|ETH_01[13]|GEN_05[0256]");

    private final ConsoleWriter writer;
    private final Supplier<int[]> size;
    private final boolean several;
    private final boolean coloured;
    private final Map<String, CardView> cards = new LinkedHashMap<>();
    private final Deque<String> troubles = new ArrayDeque<>();
    private final List<String> closing = new ArrayList<>();
    private long warnings;
    private long errors;
    private boolean planned;
    private boolean entered;
    private boolean closed;

    /** @param size gives the terminal's rows, then its columns */
    public LiveDisplay(ConsoleWriter writer, Supplier<int[]> size, boolean several, boolean coloured) {
        this.writer = writer;
        this.size = size;
        this.several = several;
        this.coloured = coloured;
        Thread painter = new Thread(this::paint, "display");
        painter.setDaemon(true);
        painter.start();
    }

    @Override
    public synchronized void expect(String card, List<String> labels) {
        cards.put(card, new CardView(card, labels));
    }

    @Override
    public Listener common() {
        return (nanos, event) -> {
            if (event instanceof Event.Logged line) {
                note("", line, true);
            }
        };
    }

    @Override
    public synchronized Listener test(String card, String label) {
        CardView view = Objects.requireNonNull(cards.get(card));
        view.begin(label);
        Listener console = new PlainConsole(writer, Timestamps.NONE, false);
        return new Listener() {
            @Override
            public void on(long nanos, Event event) {
                follow(view, nanos, event);
            }

            @Override
            public void check() {
                console.check();
            }
        };
    }

    @Override
    public synchronized void testEnded(String card, Outcome outcome) {
        Objects.requireNonNull(cards.get(card)).outcomes.add(outcome);
    }

    @Override
    public synchronized void close() {
        closed = true;
        StringBuilder text = new StringBuilder(entered ? LEAVE : "");
        if (planned) {
            frame(Integer.MAX_VALUE, size.get()[1])
                    .forEach(line -> text.append(line).append('\n'));
            text.append('\n');
        }
        closing.forEach(
                line -> text.append(coloured ? Frame.colour(line) : line).append('\n'));
        writer.write(text.toString());
    }

    private synchronized void follow(CardView view, long nanos, Event event) {
        view.on(nanos, event);
        planned |= event instanceof Event.Planned;
        if (event instanceof Event.Logged line) {
            view.simulated |= line.message().id().equals("GEN_901");
            note(several ? view.card + " " : "", line, !several);
        }
    }

    private synchronized void note(String prefix, Event.Logged line, boolean mayClose) {
        Message message = line.message();
        boolean verdict = CLOSING.matcher(message.id()).matches();
        boolean trouble = message.severity().isTrouble()
                && !verdict
                && !ECHO.matcher(message.id()).matches();
        // A refusal is all there is to show, so none of its lines may be cut.
        if (mayClose && (verdict || (trouble && !planned))) {
            String text = verdict ? closingText(line) : LogLine.plain(line);
            if (!text.startsWith("####") && !(message.id().equals("GEN_901") && closing.contains(text))) {
                closing.add(text);
            }
        }
        if (trouble) {
            errors += message.severity().failsRun() ? 1 : 0;
            warnings += message.severity().failsRun() ? 0 : 1;
            troubles.add(prefix + message.severity().label() + " " + message.id() + " "
                    + String.join(" ", line.origin().headers()) + ": " + message.text());
            if (troubles.size() > KEPT_TROUBLES) {
                troubles.remove();
            }
        }
    }

    private static String closingText(Event.Logged line) {
        List<String> headers = line.origin().headers();
        return LogLine.oneLine((headers.size() > 1 ? headers.get(1) + ": " : "")
                + line.message().text());
    }

    private void paint() {
        boolean open = true;
        while (open) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FRAME_MILLIS));
            // While the terminal is not reading, as after Ctrl-S, frames are skipped and not queued.
            open = !writer.flush(0) || draw(size.get());
        }
    }

    private synchronized boolean draw(int[] window) {
        if (!closed && planned) {
            String lines = String.join(CLEAR_LINE_END + "\n", frame(window[0], window[1]));
            writer.write((entered ? "" : ENTER) + HOME + lines + CLEAR_LINE_END + "\n" + CLEAR_BELOW);
            entered = true;
        }
        return !closed;
    }

    private List<String> frame(int height, int width) {
        String counts = warnings + " warning(s), " + errors + " error(s)" + (troubles.isEmpty() ? "" : "; the latest:");
        List<String> lines = Frame.of(cards.values(), several, List.copyOf(troubles), counts, height, width);
        return coloured ? lines.stream().map(Frame::colour).toList() : lines;
    }
}
