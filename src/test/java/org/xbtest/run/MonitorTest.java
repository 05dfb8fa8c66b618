package org.xbtest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;

class MonitorTest {
    private static final String LOAD =
            "'testcases': {'power': {'global_config': {'test_sequence': [{'duration': 60, 'toggle_rate': 10}]}}}";
    private static final String NO_LOAD =
            "'testcases': {'gt_mac': {'0': {'global_config': {'test_sequence': [{'duration': 60, 'mode': 'conf_25gbe_no_fec'}]}}}}";

    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dead_sensor=20", "stalled_sensor=20", "lost_firmware=20"})
    void aLoadEndsTenSecondsAfterTheTemperatureWasLastSeen(String fault) {
        Ran ran = lab.test("{" + LOAD + "}", "--sim-fault", fault, "-t", "absolute")
                .exits(4);
        assertThat(ran.lines("MGT_902")).singleElement().asString().matches("\\[(29|30)\\..*");
    }

    @Test
    void withoutALoadADeadSensorOnlyWarns() {
        Ran ran =
                lab.test("{" + NO_LOAD + ", " + task("'use_output_file': true") + "}", "--sim-fault", "dead_sensor=20");
        assertThat(ran.exits(0).lines("ITF_175")).hasSize(1);
        assertThat(ran.column("sensor.csv", "Device temperature status"))
                .startsWith("OK")
                .endsWith("NO_DATA");
    }

    @Test
    void aStalledReadNeitherStarvesTheWatchdogNorHoldsUpTheEnd() {
        Ran ran =
                lab.test("{" + NO_LOAD + "}", "--sim-fault", "stalled_sensor=5").exits(1);
        assertThat(ran.lines("MGT_010")).hasSize(1);
        assertThat(ran.errorIds()).containsExactly("GEN_023", "MGT_023");
    }

    @Test
    void sensorsThatNeverAnswerAreReported() {
        assertThat(lab.test("{}", "--sim-fault", "stalled_sensor=0").lines("MGT_904"))
                .hasSize(1);
    }

    @Test
    void anErrorThresholdFailsTheRunButLetsItFinish() {
        Ran ran = lab.test("{" + LOAD + ", "
                + sensor("'id': 'total_power', 'type': 'electrical', 'error_threshold': {'max': 50}") + "}");
        assertThat(ran.exits(1).errorIds()).containsExactly("GEN_023", "MGT_016");
    }

    @Test
    void samplingGoesOnThroughTheRampDownOfAnAbort() {
        String load = LOAD.replace("10}", "50}");
        Ran ran = lab.test("{" + load + ", "
                + sensor("'id': 'Total_Power', 'type': 'electrical', 'abort_threshold': {'max': 170}") + "}");
        List<Double> watts = ran.exits(4).column("sensor.csv", "Total_Power power").stream()
                .map(Double::valueOf)
                .toList();
        assertThat(Collections.max(watts)).isGreaterThan(170);
        assertThat(watts.get(watts.size() - 1)).isLessThan(100);
    }

    @Test
    void aCardThatIsPastAThresholdAlreadyGetsNoLoad() {
        Ran ran = lab.test(
                "{" + LOAD + ", " + sensor("'id': 'Device', 'type': 'thermal', 'abort_threshold': {'max': 5}") + "}");
        assertThat(ran.exits(4).lines("CMN_032")).isEmpty();
    }

    @Test
    void aNarrowLinkIsACriticalWarning() {
        assertThat(lab.test("{}", "--sim-fault", "narrow_link").exits(0).lines("ITF_138"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "ITF_133 | 'id': 'Devise', 'type': 'thermal'",
                "ITF_133 | 'id': 'Device', 'type': 'electrical'",
                "ITF_129 | 'id': 'VCCINT', 'type': 'thermal'}, {'id': 'vccint', 'type': 'electrical'",
                "ITF_118 | 'id': 'Device', 'type': 'thermal', 'error_threshold': {'min': 50, 'max': 40}"
            })
    void refusesABadSensor(String id, String members) {
        assertThat(lab.test("{" + sensor(members) + "}").exits(2).errorIds()).containsExactlyInAnyOrder(id, "GEN_023");
    }

    private static String sensor(String members) {
        return task("'sensor': [{" + members + "}]");
    }

    private static String task(String members) {
        return "'tasks': {'device_mgmt': {" + members + "}}";
    }
}
