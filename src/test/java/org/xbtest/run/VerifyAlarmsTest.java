package org.xbtest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.design.IpKind;
import org.xbtest.device.Clock;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Probe;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Tap;

class VerifyAlarmsTest {
    private static final int CLAIM = 0x12;
    private static final int WATCHDOG = 0x13;
    private static final String POWER =
            "{'testcases': {'power': {'global_config': {'test_sequence': [{'duration': 2, 'toggle_rate': 5}]}}}}"
                    .replace('\'', '"');

    private Lab lab;

    @BeforeEach
    void openLab(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @ParameterizedTest
    @CsvSource({"17, 1, ERROR, AP clock", "19, 0, WARN, AP 2 clock"})
    void aClockWithoutAMonitorIsReportedOnce(int bit, int status, String severity, String clock) {
        alter(WATCHDOG, word -> word & ~(1 << bit));
        Ran ran = lab.test(POWER).exits(status);
        assertThat(ran.lines("CMN_039"))
                .singleElement()
                .asString()
                .startsWith(severity)
                .contains(clock);
        assertThat(ran.lines("CMN_040")).noneMatch(line -> line.contains(clock));
    }

    @Test
    void aSecondClaimDuringTheRunFailsIt() {
        alter(CLAIM, word -> lab.target().card().clock().now() > 3 * Clock.SECOND ? word | 0x10 : word);
        assertThat(lab.test(POWER).exits(1).errorIds()).contains("CMN_030");
        new Probe(lab.target()).assertReleased();
    }

    private void alter(int register, IntUnaryOperator change) {
        Tap.on(lab)
                .substituting(read -> read.ip().kind() == IpKind.VERIFY
                                && read.ofRegister(read.ip().name(), register)
                        ? change.applyAsInt(read.value())
                        : read.value());
    }
}
