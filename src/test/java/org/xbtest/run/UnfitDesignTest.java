package org.xbtest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.design.EditedArchive;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;

/** Test files that are sound, on designs that cannot run them. */
class UnfitDesignTest {
    private static final String WRITE = "'test_sequence': [{'duration': 2, 'mode': 'only_wr'}]";
    private static final String PATTERN = ddr("'pattern': {'control': 'fixed'}, " + WRITE);

    private EditedArchive archive;
    private Lab lab;

    @BeforeEach
    void copyADesign(@TempDir Path folder) throws IOException {
        archive = EditedArchive.at(folder.resolve("designs/edited"));
        lab = new Lab(folder).withDesigns(folder.resolve("designs"));
    }

    @Test
    void aDesignWithoutAVerifyIpIsRefused() throws IOException {
        archive.set("/definition/compute_units/6", "-");
        refusal("ITF_149", ddr(WRITE));
    }

    @Test
    void aBlockOfTwoToThe32WordsIsRefused() throws IOException {
        // 256 GiB in words of 64 bytes.
        archive.set("/mem_topology/m_mem_data/1/m_sizeKB", "'0x10000000'");
        assertThat(refusal("MEM_034", ddr(WRITE))).contains("4294967296");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        cu_bw/only_wr/write | {'low': 0, 'high': 20000}                 | lo_thresh_only_wr_bw
        cu_burst_size       | {'only_wr': {'write': {'nominal': 8192}}} | wr_burst_size
        """)
    void aMemoryDefaultOutOfRangeIsRefused(String member, String value, String named) throws IOException {
        archive.set("/device/memory/0/" + member, value);
        assertThat(refusal("CMN_036", ddr(WRITE))).contains(named);
    }

    @Test
    void aTransceiverDefaultOutOfRangeIsRefused() throws IOException {
        archive.set("/device/gt/0/transceiver_settings/module/tx_pre_emphasis", "32");
        String test =
                "'gt_mac': {'0': {'global_config': {'test_sequence': [{'duration': 1, 'mode': 'conf_25gbe_c74_fec'}]}}}";
        assertThat(refusal("CMN_036", test)).contains("gt_tx_pre_emph");
    }

    @ParameterizedTest
    @CsvSource({"5, 9", "6, 0"})
    void patternIsRefusedBeforeVersion61(int major, int minor) throws IOException {
        setVersion(major, minor);
        assertThat(refusal("JPR_011", PATTERN)).contains("pattern");
    }

    @Test
    void patternIsTakenFromVersion61() throws IOException {
        setVersion(6, 1);
        assertThat(run(PATTERN).lines("JPR_011")).isEmpty();
    }

    private void setVersion(int major, int minor) throws IOException {
        archive.set("/build_info/xbtest/version", "{'major': " + major + ", 'minor': " + minor + "}");
    }

    private String refusal(String id, String testCase) {
        Ran ran = run(testCase).exits(2);
        assertThat(ran.errorIds()).as(ran.console()).contains(id);
        return ran.lines(id).get(0);
    }

    private Ran run(String testCase) {
        return lab.testOn("sim:edited", ("{'testcases': {" + testCase + "}}").replace('\'', '"'));
    }

    private static String ddr(String members) {
        return "'memory': {'DDR': {'global_config': {" + members + "}}}";
    }
}
