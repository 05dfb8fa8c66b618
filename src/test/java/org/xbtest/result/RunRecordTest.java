package org.xbtest.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.Severity;

class RunRecordTest {
    private static final Origin ORIGIN = Origin.of("GENERAL");
    private static final Track FIRST = new Track("first", ORIGIN, List.of(), List.of(), List.of());
    private static final Track SECOND = new Track("second", ORIGIN, List.of(), List.of(), List.of("a", "b"));

    private final RunRecord run = new RunRecord();

    @ParameterizedTest
    @EnumSource
    void everyPlannedTrackMustPass(Verdict verdict) {
        run.on(0, new Event.Planned(List.of(FIRST, SECOND)));
        log(Severity.PASS);
        run.on(0, new Event.TrackEnded(FIRST, Verdict.PASSED));
        assertThat(run.isClean()).isFalse();
        run.on(0, new Event.TrackEnded(SECOND, verdict));
        assertThat(run.isClean()).isEqualTo(verdict == Verdict.PASSED);
        assertThat(run.tracks()).containsExactly(FIRST, SECOND);
    }

    @Test
    void aRunWithoutAPassedCheckIsNotClean() {
        log(Severity.INFO);
        assertThat(run.isClean()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"ERROR", "FAILURE"})
    void theFirstErrorStands(Severity severity) {
        Event.Logged first = log(severity);
        log(Severity.PASS);
        log(Severity.ERROR);
        assertThat(run.isClean()).isFalse();
        assertThat(run.firstError()).containsSame(first);
    }

    @Test
    void anEntryThatNeverEndedHasNotPassed() {
        assertThat(run.verdicts(SECOND, 1)).containsExactly(Verdict.NOT_TESTED, Verdict.NOT_TESTED);
        run.on(0, new Event.EntryEnded(SECOND, 1, List.of(Verdict.PASSED, Verdict.FAILED)));
        assertThat(run.verdicts(SECOND, 1)).containsExactly(Verdict.PASSED, Verdict.FAILED);
        assertThat(run.verdicts(SECOND, 2)).containsExactly(Verdict.ABORTED, Verdict.ABORTED);
    }

    private Event.Logged log(Severity severity) {
        Event.Logged line =
                new Event.Logged(ORIGIN, new Id0("ETH_007").message().as(severity));
        run.on(0, line);
        return line;
    }
}
