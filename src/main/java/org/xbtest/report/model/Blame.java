package org.xbtest.report.model;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells from the log whether a run that did not pass speaks against the card, or only against its set-up. */
final class Blame {
    /** Errors that only say that something else ended or was refused, or that blame the host and not the card. */
    private static final Pattern NO_CHECK = Pattern.compile("CMN_0(10|28|30|31|33)|ETH_0(13|49|50|56)|GEN_.*|ITF_.*");
    /** Aborts that the card itself causes. */
    private static final Pattern CARD_ABORTS =
            Pattern.compile("ITF_(163|167|925)|MGT_(019|901|902)|ETH_0(40|69)|MEM_(049|90[456])");
    /** Errors of a test file that leaves nothing to check. */
    private static final Pattern NOTHING_TO_CHECK = Pattern.compile("ETH_(901|921)");
    /** Errors that sum up others. */
    private static final Pattern ECHO = Pattern.compile("CMN_0(10|33)|ETH_0(11|13|60)|GEN_02[13]");
    /** Critical warnings about the test file, the installed designs or the host's timing. */
    private static final Pattern SET_UP_WARNINGS =
            Pattern.compile("ITF_(107|151|903)|PWR_001|MGT_0(03|04|12)|MEM_912|CMN_912|ETH_9(00|23|40)");

    /** What a healthy quad shows before it has been configured. */
    private static final Pattern UNCONFIGURED = Pattern.compile("ETH_0(61|67|68|84)");

    private static final String STRICT = "GEN_903";
    private static final String CHECKER_OFF = "ETH_921";

    /** The ports whose checker was never turned on. */
    private final Set<String> unchecked = new HashSet<>();

    private boolean anyError;
    private boolean anyFailure;
    private boolean finding;
    private boolean cardWarning;
    private boolean setUpError;
    private boolean otherError;

    void add(RunResult.Line line) {
        String id = line.id();
        if (line.severity().equals("CRIT WARN")) {
            cardWarning |= !SET_UP_WARNINGS.matcher(id).matches();
        }
        if (!line.failsRun()) {
            return;
        }
        anyError = true;
        anyFailure |= line.severity().equals("FAILURE");
        boolean strict = id.equals(STRICT);
        // The error lines that close an aborted entry follow its FAILURE, and are no finding.
        finding |= CARD_ABORTS.matcher(id).matches()
                || (!anyFailure && (strict ? cardWarning : !NO_CHECK.matcher(id).matches()));
        if (id.equals(CHECKER_OFF)) {
            unchecked.add(Sequences.testOf(line));
        }
        if (strict ? !cardWarning : NOTHING_TO_CHECK.matcher(id).matches()) {
            setUpError = true;
        } else if (!(UNCONFIGURED.matcher(id).matches() && unchecked.contains(Sequences.testOf(line)))) {
            otherError |= !ECHO.matcher(id).matches();
        }
    }

    boolean anyError() {
        return anyError;
    }

    boolean anyFailure() {
        return anyFailure;
    }

    boolean againstCard() {
        return finding && !onlySetUp();
    }

    /** Whether the set-up explains every error. */
    boolean onlySetUp() {
        return setUpError && !otherError;
    }
}
