package org.xbtest.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.device.Sensor;
import org.xbtest.testing.AlteredSensors;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Recording;
import org.xbtest.testing.Tap;

/** The power test and the sensor thresholds against AMD's, on a virtual V80. */
class PowerRecordingsTest {
    private static final String IP = "krnl_powertest_slr0";
    private static final String ABORTED_RUN = "sensors_abort";
    /** In that run AMD's reads failed after the abort: it wrote three stray words, and saw alarms that were none. */
    private static final List<String> RAMP_DOWN = List.of("WRITE 0x20 1f0033", "WRITE 0x20 1f0000", "WRITE 0x20 0");

    private static final Set<String> FALSE_ALARMS = Set.of("CMN_030", "CMN_031", "ITF_163");
    private static final Pattern POWER_LINE =
            Pattern.compile("([A-Z ]+?) *:: (PWR_\\d+|CMN_0(?:09|10|11|32|33)) :: POWER.*?(?: x(\\d+))?");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"power_two_steps", "sensors_warning", ABORTED_RUN})
    void writesAndJudgesAsAmdDid(String name) throws IOException {
        Recording recording = Recording.named(name);
        Lab lab = new Lab(folder);
        Tap tap = Tap.on(lab);
        Ran ran = recording.runIn(lab).exits(recording.exitStatus());

        List<String> writes = new ArrayList<>(writes(recording.ops().get(IP)));
        Set<String> errorIds = new TreeSet<>(recording.errorIds());
        if (name.equals(ABORTED_RUN)) {
            writes.subList(writes.size() - RAMP_DOWN.size(), writes.size()).clear();
            writes.addAll(RAMP_DOWN);
            errorIds.removeAll(FALSE_ALARMS);
        }
        assertThat(writes(tap.ops(IP))).isEqualTo(writes);
        assertThat(ran.errorIds()).isEqualTo(errorIds);
        assertThat(findings(ran.log())).isEqualTo(findings(recording.messages()));
        for (String file : recording.files()) {
            assertThat(ran.directory().resolve(file)).exists();
            if (file.endsWith(".csv") && !file.startsWith("RT/")) {
                sameFormat(ran.file(file), Files.readAllLines(recording.folder().resolve(file)));
            }
        }
    }

    /** The recorded card had no thermal lag: 40 C at 32 W, and 45 C as soon as it drew 62 W. */
    @ParameterizedTest
    @ValueSource(strings = {"power_two_steps", "sensors_warning", ABORTED_RUN})
    void crossesTheSameThresholds(String name) throws IOException {
        Recording recording = Recording.named(name);
        Lab lab = new Lab(folder).wrapping(card -> {
            Sensor power = card.sensors().stream()
                    .filter(sensor -> sensor.label().equals("Total_Power"))
                    .findFirst()
                    .orElseThrow();
            return AlteredSensors.with(
                    card,
                    "Device",
                    (second, lagging) ->
                            Sensor.Reading.of(40 + (power.read().value().orElseThrow() - 32) / 6));
        });
        Ran ran = recording.runIn(lab).exits(recording.exitStatus());
        for (String id : List.of("MGT_005", "MGT_016", "MGT_019")) {
            assertThat(ran.lines(id))
                    .as(id)
                    .hasSameSizeAs(recording.messages().stream()
                            .filter(line -> line.contains(":: " + id + " :: DEVICE_MGMT"))
                            .toList());
        }
    }

    /** AMD's tool races its sampler and drops some rows; we write every one. */
    @ParameterizedTest
    @CsvSource({"power_two_steps, 2", "sensors_warning, 0"})
    void rowsCountEntriesAndSecondsAsAmdDid(String name, int dropped) throws IOException {
        Recording recording = Recording.named(name);
        List<String> theirs = places(Files.readAllLines(recording.folder().resolve("power.csv")));
        assertThat(places(recording.runIn(new Lab(folder)).file("power.csv")))
                .containsSubsequence(theirs)
                .hasSize(theirs.size() + dropped);
    }

    private static void sameFormat(List<String> ours, List<String> theirs) {
        assertThat(ours.get(0)).isEqualTo(theirs.get(0));
        assertThat(shapes(ours)).isEqualTo(shapes(theirs));
    }

    /** Each row with its numbers reduced to their count of decimals. */
    private static Set<String> shapes(List<String> rows) {
        return rows.stream()
                .skip(1)
                .map(row -> row.replaceAll("(?<![\\d.])\\d+", "N").replaceAll("\\d", "d"))
                .collect(Collectors.toSet());
    }

    /** Test, test time and toggle rate. */
    private static List<String> places(List<String> rows) {
        return rows.stream()
                .map(row -> String.join(",", List.of(row.split(",", -1)).subList(1, 4)))
                .toList();
    }

    private static List<String> writes(List<Op> ops) {
        return ops.stream().filter(op -> op.kind().changesCard()).map(Op::brief).toList();
    }

    private static List<String> findings(List<String> log) {
        List<String> findings = new ArrayList<>();
        for (String line : log) {
            Matcher found = POWER_LINE.matcher(line);
            if (found.matches()) {
                int times = found.group(3) == null ? 1 : Integer.parseInt(found.group(3));
                findings.addAll(Collections.nCopies(times, found.group(1) + " " + found.group(2)));
            }
        }
        return findings;
    }
}
