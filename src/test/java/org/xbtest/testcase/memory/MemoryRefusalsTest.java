package org.xbtest.testcase.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;

class MemoryRefusalsTest {
    private static final String WRITE = MemoryFiles.entry(2, "only_wr");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            CMN_001 | sideways           | 'comment': 1
            ITF_126 | only_wr            | 'rd_rate': 5
            ITF_127 | only_rd            | 'rd_block_size': 5
            MEM_054 | only_wr            | 'wr_rate': 5, 'wr_bandwidth': 5
            JPR_004 | only_wr            | 'wr_rate': 12.5
            CMN_014 | only_wr            | 'wr_rate': 0
            CMN_015 | only_wr            | 'wr_bandwidth': 9156
            CMN_014 | only_wr            | 'wr_burst_size': 32
            CMN_015 | only_wr            | 'wr_burst_size': 8192
            CMN_015 | only_rd            | 'rd_outstanding': 256
            CMN_015 | only_wr            | 'wr_start_addr': 0, 'wr_block_size': 257
            CMN_015 | only_wr            | 'wr_start_addr': 1, 'wr_block_size': 256
            MEM_039 | only_wr            | 'wr_burst_size': 100
            MEM_004 | only_wr            | 'wr_burst_size': 192
            MEM_909 | only_wr            | 'wr_burst_size': 192, 'wr_start_addr': 0, 'wr_block_size': 3
            MEM_035 | alternate_wr_rd    | 'wr_start_addr': 0, 'wr_block_size': 3
            MEM_035 | simultaneous_wr_rd | 'wr_start_addr': 0, 'wr_block_size': 129
            MEM_910 | alternate_wr_rd    | 'wr_burst_size': 256
            """)
    void refusesAnEntry(String id, String mode, String members) {
        refused(id, MemoryFiles.hbm("{'duration': 2, 'mode': '" + mode + "', " + members + "}", "", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            MEM_046 | 'disable_memory': true
            CMN_001 | 'pattern': {'control': 'random'}
            MEM_052 | 'pattern': {'patterns': ['0x123456789']}
            MEM_053 | 'pattern': {'control': 'alternate', 'patterns': ['0x1']}
            CMN_014 | 'lo_thresh_alt_rd_lat': 0
            CMN_017 | 'hi_thresh_simul_rd_bw': 1
            JPR_011 | 'check_bandwidth': true
            """)
    void refusesAGlobalMember(String id, String member) {
        refused(id, MemoryFiles.hbm(WRITE, member + ",", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            JPR_011 | '4': {}
            CMN_044 | '1': {'test_sequence': [{'duration': 2, 'mode': 'only_rd'}, {'duration': 2, 'mode': 'only_rd'}]}
            CMN_045 | '1': {'test_sequence': [{'duration': 3, 'mode': 'only_rd'}]}
            ITF_094 | '1': {'test_sequence': []}
            ITF_044 | '1': {'test_sequence': [{'mode': 'only_rd'}]}
            CMN_017 | '1': {'disable_memory': true, 'lo_thresh_only_wr_bw': 99999}
            """)
    void refusesAChannel(String id, String channels) {
        refused(id, MemoryFiles.hbm(WRITE, "", "'memory_channel_config': {" + channels + "},"));
    }

    @Test
    void refusesWhatTheDesignLacks() {
        String hbm = MemoryFiles.hbm(WRITE, "", "");
        refused("ITF_103", hbm.replace("HBM", "PLRAM"));
        refused("ITF_044", "'HBM': {}");
        refused("JPR_011", MemoryFiles.hbm(WRITE, "", "'memory_tag_config': {'HBM[0]': {}},"));
        refused(
                "JPR_011",
                MemoryFiles.hbm(WRITE, "", "'memory_tag_config': {'DDR[2]': {}},")
                        .replace("HBM", "DDR"));
        refused(
                "JPR_011",
                MemoryFiles.hbm(WRITE, "'single_axi_thread': true,", "").replace("HBM", "DDR"));
    }

    @Test
    void refusesEveryTagDisabledOneByOne() {
        String tags = "'memory_tag_config': {'ddr[0]': {'disable_memory': true}, 'DDR[1]': {'disable_memory': true}},";
        refused("MEM_046", MemoryFiles.hbm(WRITE, "", tags).replace("HBM", "DDR"));
    }

    @Test
    void refusesToReadAnEarlierWriteInOtherBursts() {
        String read = ", {'duration': 2, 'mode': 'only_rd', 'rd_burst_size': 256}";
        refused("MEM_910", MemoryFiles.hbm(WRITE + read, "'disable_prewrite': true,", ""));
    }

    private void refused(String id, String memory) {
        Ran ran = MemoryFiles.run(lab(), memory).exits(2);
        assertThat(ran.errorIds()).containsExactlyInAnyOrder(id, "GEN_023");
        assertThat(ran.lines(id)).singleElement().asString().containsPattern("test\\.json:1:\\d+: ");
    }

    private Lab lab() {
        try {
            return new Lab(Files.createTempDirectory(folder, "lab"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
