package org.xbtest.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Op;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Recording;
import org.xbtest.testing.SharedFiles;
import org.xbtest.testing.Tap;

/**
 * The memory test against AMD's. Our register writes differ in four ways, each of which closes a hole:
 *
 * <ol>
 *   <li>a STOP comes before the RESET;
 *   <li>every entry ends with STOP and CLEAR, not only the last;
 *   <li>no CLEAR follows the UPDATE of a mode that reads;
 *   <li>the write area of a simultaneous entry is read back in one more pass.
 * </ol>
 */
class MemoryRecordingsTest {
    private static final String STALLED = "memory_stalled_unchecked";
    private static final Map<String, String> FAULTS = Map.of(
            "memory_data_error",
            "bad_cell=104857600@HBM.ch2",
            "memory_low_bandwidth",
            "low_bandwidth=50@DDR[1]",
            STALLED,
            "stalled_channel@HBM.ch3");
    private static final int CONTROL = 0x8100000;
    private static final int CHANNEL_BITS = 0x3F << 21;
    private static final int STOP = 1;
    private static final int UPDATE = 2;
    private static final int RESET = 0x100;
    private static final int CLEAR = 0x1000;

    @TempDir
    Path folder;

    static List<String> runs() throws IOException {
        return Recording.names("memory_").stream()
                .filter(name -> !name.contains("refuse"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("runs")
    void writesAndJudgesAsAmdDid(String name) throws IOException {
        Recording recording = Recording.named(name);
        Lab lab = new Lab(folder);
        Tap tap = Tap.on(lab);
        Ran ran =
                FAULTS.containsKey(name) ? recording.runIn(lab, "--sim-fault", FAULTS.get(name)) : recording.runIn(lab);

        if (name.equals(STALLED)) {
            assertThat(ran.exits(1).lines("MEM_900")).singleElement().asString().contains("channel 3 (HBM[3])");
        } else {
            assertThat(ran.exits(recording.exitStatus()).errorIds().stream().filter(id -> !id.startsWith("MEM_9")))
                    .containsExactlyInAnyOrderElementsOf(recording.errorIds());
            assertThat(entryVerdicts(ran.log())).isEqualTo(entryVerdicts(recording.messages()));
        }
        boolean readsBack =
                Files.readString(recording.folder().resolve("test.json")).contains("simultaneous");
        recording.ops().forEach((ip, theirs) -> {
            List<String> ours = settings(tap.ops(ip));
            assertThat(readsBack ? ours.subList(0, settings(theirs).size()) : ours)
                    .as(ip)
                    .isEqualTo(settings(theirs));
            assertThat(writes(tap.ops(ip), op -> pulses(op, STOP))).containsAll(writes(theirs, op -> pulses(op, STOP)));
        });
        sameFiles(name, recording, ran);
    }

    @Test
    void stopsAndClearsSoThatNoErrorIsLost() throws IOException {
        Lab lab = new Lab(folder);
        Tap tap = Tap.on(lab);
        Recording recording = Recording.named("memory_four_modes");
        recording.runIn(lab).exits(0);
        String ip = "krnl_memtest_hbm_04_00";
        assertThat(commands(recording.ops().get(ip)))
                .isEqualTo("reset alt clear wr clear wr clear rd clear wr clear sim clear stop clear");
        assertThat(commands(tap.ops(ip)))
                .isEqualTo(String.join(
                        " ",
                        "stop reset",
                        "alt stop clear",
                        "wr clear stop clear",
                        "wr clear rd stop clear",
                        "wr clear sim stop clear",
                        "rd stop clear"));
    }

    @ParameterizedTest
    @CsvSource({"memory_refuse_overlap, MEM_035", "memory_refuse_start_without_size, ITF_127"})
    void refusesWhatAmdDidButBeforeAnyWrite(String name, String id) throws IOException {
        Recording recording = Recording.named(name);
        Lab lab = new Lab(folder);
        Tap tap = Tap.on(lab);
        assertThat(recording.runIn(lab).exits(recording.exitStatus()).errorIds())
                .contains(id)
                .isSubsetOf(recording.errorIds());
        assertThat(tap.ops("krnl_memtest_hbm_04_00")).isEmpty();
    }

    @Test
    void amdsOwnTestPassesOnTheV80WithEverythingChecked() {
        Ran ran = new Lab(folder)
                .withDesigns(SharedFiles.archives())
                .cannedOn("sim:v80", "memory")
                .exits(0);
        assertThat(ran.lines("MEM_026")).hasSize(8);
        assertThat(ran.lines("MEM_024")).hasSize(6);
        assertThat(ran.log()).noneMatch(line -> line.matches("(CRIT WARN|WARNING) .*:: MEMORY .*"));
        assertThat(ran.file("memory_hbm[31]_ch_63_detail.csv")).hasSize(81);
    }

    private static void sameFiles(String name, Recording recording, Ran ran) throws IOException {
        try (Stream<Path> files = Files.walk(ran.directory())) {
            assertThat(files.map(file -> ran.directory().relativize(file).toString())
                            .filter(file -> file.contains("memory_")))
                    .containsExactlyInAnyOrderElementsOf(recording.files().stream()
                            .filter(file -> file.contains("memory_"))
                            .toList());
        }
        for (String file : recording.files()) {
            Path kept = recording.folder().resolve(file);
            if (file.startsWith("memory_") && Files.exists(kept)) {
                List<String> theirs = Files.readAllLines(kept);
                List<String> ours = ran.file(file);
                assertThat(ours.get(0)).isEqualTo(theirs.get(0));
                // The channel that read nothing is no longer called OK.
                UnaryOperator<String> asAmd = row -> name.equals(STALLED) ? row.replace("Not Checked", "OK") : row;
                assertThat(shapes(ours.stream().map(asAmd).toList())).as(file).isEqualTo(shapes(theirs));
                if (file.endsWith("result.csv") || file.endsWith("summary.csv")) {
                    assertThat(unmeasured(ours.stream().map(asAmd).toList()))
                            .as(file)
                            .isEqualTo(unmeasured(theirs));
                }
            }
        }
    }

    /** Each row with its numbers reduced to their count of decimals. */
    private static Set<String> shapes(List<String> rows) {
        return rows.stream()
                .skip(1)
                .map(row -> row.replaceAll("(?<![\\d.])\\d+", "N").replaceAll("\\d", "d"))
                .collect(Collectors.toSet());
    }

    private static List<String> unmeasured(List<String> rows) {
        String[] header = rows.get(0).split(",", -1);
        return rows.stream()
                .map(row -> row.split(",", -1))
                .flatMap(cells -> IntStream.range(0, cells.length)
                        .filter(i -> !header[i].contains("average"))
                        .mapToObj(i -> cells[i]))
                .toList();
    }

    private static List<String> entryVerdicts(List<String> log) {
        return log.stream()
                .filter(line -> line.contains(":: CMN_033 :: MEMORY"))
                .map(line -> line.split(" ", -1)[0])
                .sorted()
                .toList();
    }

    private static boolean pulses(Op op, int bits) {
        return op.kind() == Op.Kind.WRITE
                && (op.target() & ~CHANNEL_BITS) == CONTROL
                && (op.words().get(0) & bits) != 0;
    }

    private static List<String> settings(List<Op> ops) {
        return writes(ops, op -> !pulses(op, STOP | CLEAR));
    }

    private static List<String> writes(List<Op> ops, Predicate<Op> wanted) {
        return ops.stream()
                .filter(op -> op.kind().changesCard())
                .filter(wanted)
                .map(Op::brief)
                .toList();
    }

    /** Those of channel 0. An UPDATE is shown as its mode. */
    private static String commands(List<Op> ops) {
        Map<Integer, String> names = Map.of(STOP, "stop", RESET, "reset", CLEAR, "clear");
        int all = STOP | UPDATE | RESET | CLEAR;
        return ops.stream()
                .filter(op -> op.target() == CONTROL && pulses(op, all))
                .map(op -> op.words().get(0).intValue())
                .map(word -> names.getOrDefault(
                        word & all, List.of("alt", "wr", "rd", "sim").get(word >> 4 & 3)))
                .collect(Collectors.joining(" "));
    }
}
