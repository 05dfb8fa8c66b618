package org.xbtest.cli;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xbtest.device.Clock;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;
import picocli.CommandLine.ITypeConverter;

/** {@code --timeout}: aborts a run that outlasts it, in the card's own time. */
record TimeLimit(long seconds) {
    private static final Pattern SPELLING = Pattern.compile("([1-9][0-9]{0,8})([smh]?)");
    /** Half of what the clock can count. */
    private static final long LONGEST = Long.MAX_VALUE / Clock.SECOND / 2;

    static final class Converter implements ITypeConverter<TimeLimit> {
        @Override
        public TimeLimit convert(String text) {
            Matcher match = SPELLING.matcher(text);
            if (!match.matches()) {
                throw new IllegalArgumentException(text);
            }
            int unit = match.group(2).equals("h") ? 3600 : match.group(2).equals("m") ? 60 : 1;
            return new TimeLimit(Math.min(LONGEST, Long.parseLong(match.group(1)) * unit));
        }
    }

    StopRequests.Span start(Clock clock, Events events) {
        AtomicBoolean over = new AtomicBoolean();
        long deadline = clock.now() + seconds * Clock.SECOND;
        clock.start("timeout", () -> {
            if (!clock.await(over::get, deadline)) {
                synchronized (over) {
                    if (!over.get()) {
                        events.log(Origin.GENERAL, CliMessages.TIMED_OUT.with(seconds));
                    }
                }
            }
        });
        return () -> {
            // Once the span has ended, no line may follow: the verdict is being written.
            synchronized (over) {
                over.set(true);
            }
            clock.wake();
        };
    }
}
