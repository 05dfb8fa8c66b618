package org.xbtest.testcase.mmio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Recording;
import org.xbtest.testing.SharedFiles;

class MmioTest {
    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @Test
    void matchesTheRecording() throws IOException {
        Recording recording = Recording.named("mmio_default");
        Ran ran = recording.runIn(lab).exits(recording.exitStatus());
        for (String name : List.of("mmio_detail.csv", "mmio_result.csv")) {
            List<String> theirs = Files.readAllLines(SharedFiles.path("reference/runs/mmio_default/" + name));
            assertThat(ran.file(name).get(0)).isEqualTo(theirs.get(0));
            assertThat(shape(ran.file(name).get(1))).isEqualTo(shape(theirs.get(1)));
        }
        assertThat(ran.file("RT/mmio_detail.csv")).hasSize(2);
        assertThat(ran.lines("MIO_013")).hasSize(1);
        assertThat(ran.lines("CMN_051")).hasSize(1);
    }

    @Test
    void amdsOwnTestPassesWithTheWatchdogFed() {
        lab.withDesigns(SharedFiles.archives()).cannedOn("sim:v80", "mmio").exits(0);
    }

    @ParameterizedTest
    @CsvSource({
        "stuck_data_bit=9, CMN_907, bit 9 ",
        "aliased_address_line=11, CMN_908, address line 11",
        "lost_writes, CMN_909, earlier"
    })
    void aFaultyRamFailsAndIsExplained(String fault, String id, String words) {
        Ran ran = lab.test(file("", ""), "--sim-fault", fault + "@ram0").exits(1);
        assertThat(ran.errorIds()).contains("MIO_015", "MIO_009", "MIO_014");
        assertThat(ran.lines(id).get(0)).contains(words);
        assertThat(ran.column("mmio_result.csv", "Data Integrity")).containsExactly("KO");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "MIO_011 | 0 | 'check_bw': true",
                "MIO_016 | 1 | 'check_bw': true, 'lo_thresh_rd': 1000000",
                "MIO_016 | 1 | 'check_bw': true, 'hi_thresh_wr': 2",
                "CMN_912 | 0 | 'check_data_integrity': false"
            })
    void judgesWhatItIsToldTo(String id, int status, String members) {
        assertThat(lab.test(file(members, "")).exits(status).lines(id)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "MIO_900 | 'comment': 0 | 'offset': 0x1040000",
                "MIO_900 | 'total_size': 16384 | 'comment': 0",
                "MIO_005 | 'comment': 0 | 'bar': 2",
                "MIO_004 | 'total_size': 4096 | 'offset': 0x3000002",
                "MIO_004 | 'comment': 0 | 'buffer_size': 3000",
                "CMN_015 | 'allow_any_offset': true | 'offset': 0xffff000",
                "CMN_015 | 'allow_any_offset': true, 'total_size': 0x20000000 | 'comment': 0",
                "CMN_017 | 'lo_thresh_wr': 9, 'hi_thresh_wr': 8 | 'comment': 0"
            })
    void refuses(String id, String global, String entry) {
        Ran ran = lab.withDesigns(SharedFiles.archives())
                .testOn("sim:v80", file(global, entry))
                .exits(2);
        assertThat(ran.errorIds()).containsExactlyInAnyOrder(id, "GEN_023");
    }

    @Test
    void anyOffsetCanBeAllowed() {
        Ran ran = lab.test(file("'allow_any_offset': true, 'total_size': 4096", "'offset': 0x3f0000"));
        assertThat(ran.column("mmio_result.csv", "offset")).containsExactly("0x00000000003f0000");
    }

    private static String file(String global, String entry) {
        return "{'testcases': {'mmio': {'global_config': {'test_sequence': [{'duration': 1, " + entry + "}], " + global
                + "}}}}";
    }

    /** The settings stay; the cycle count and the bandwidths keep only their form. */
    private static String shape(String row) {
        return row.replaceAll("\\d+\\.\\d{6}", "BW").replaceFirst(",\\d+,OK", ",N,OK");
    }
}
