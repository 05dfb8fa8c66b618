package org.xbtest.report.diagnosis;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.xbtest.report.model.Collector;
import org.xbtest.report.model.RunResult;
import org.xbtest.report.model.RunResult.Line;

/** Some of a run's log lines, to be narrowed down. */
record Evidence(List<Line> lines) {
    /** @param ids a regular expression */
    Evidence with(String ids) {
        Pattern wanted = Pattern.compile(ids);
        return where(line -> wanted.matcher(line.id()).matches());
    }

    Evidence saying(String words) {
        return where(line -> line.text().toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT)));
    }

    Evidence of(String test) {
        return where(line -> Collector.testOf(line).equals(test));
    }

    Evidence where(Predicate<Line> test) {
        return new Evidence(lines.stream().filter(test).toList());
    }

    boolean any() {
        return !lines.isEmpty();
    }

    /** Adds the diagnosis if there is evidence for it, and says whether there was. */
    boolean shows(Cause cause, String part, List<RunResult.Diagnosis> found) {
        if (any()) {
            found.add(cause.on(part, lines));
        }
        return any();
    }
}
