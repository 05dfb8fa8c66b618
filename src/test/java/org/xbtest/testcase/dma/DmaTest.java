package org.xbtest.testcase.dma;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.device.Card;
import org.xbtest.device.CardException;
import org.xbtest.device.Clock;
import org.xbtest.device.Dma;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.SharedFiles;
import org.xbtest.testing.StandIn;

class DmaTest {
    private static final String BOTH_BANKS = "{'duration': 1, 'target': 'ddr'}";

    private static final String SLOW_LIMITS = "'DDR': {'lo_thresh_wr': 100, 'lo_thresh_rd': 100}";

    private Lab lab;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @Test
    void aNameStandsForEachOfItsBanks() throws IOException {
        Ran ran = run(file(BOTH_BANKS, "'check_bw': true", SLOW_LIMITS)).exits(0);
        assertThat(ran.column("dma_result.csv", "memory tag")).containsExactly("DDR[0]", "DDR[1]");
        assertThat(ran.file("dma_result.csv").get(1)).matches("1,DDR\\[0],1,64,1,64,\\d+,OK(,\\d+\\.\\d{6}){6}");
        List<String> sheet = Files.readAllLines(SharedFiles.path("spec/dma-mmio.md"));
        assertThat(sheet)
                .contains(
                        ran.file("dma_result.csv").get(0),
                        ran.file("dma_detail.csv").get(0));
    }

    @ParameterizedTest
    @CsvSource({
        "bad_cell, CMN_910, DDR[1]",
        "stuck_data_bit=27, CMN_907, bit 27 ",
        "aliased_address_line=25, CMN_908, address line 25",
        "lost_writes, CMN_909, DDR[1]",
        "short_transfer, DMA_900, DDR[1]",
        "io_error, DMA_900, DDR[1]",
        "low_bandwidth=20, DMA_016, outside"
    })
    void aFaultFailsItsBankAlone(String fault, String id, String words) {
        Ran ran = run(file(BOTH_BANKS, "'check_bw': true", SLOW_LIMITS), "--sim-fault", fault + "@DDR[1]");
        assertThat(ran.exits(1).lines(id).get(0)).contains(words);
        assertThat(ran.lines("DMA_011")).singleElement().asString().contains("DDR[0]");
        assertThat(ran.lines("DMA_012")).singleElement().asString().contains("DDR[1]");
    }

    @Test
    void aMismatchGivesTheCardAddressAndBothValues() {
        Ran ran = run(file("{'duration': 2, 'target': 'HBM[2]'}", "", ""), "--sim-fault", "bad_cell=4096@HBM[2]");
        long base = lab.target().design().memories().stream()
                .flatMap(memory -> memory.banks().stream())
                .filter(bank -> bank.tag().equals("HBM[2]"))
                .findFirst()
                .orElseThrow()
                .base();
        assertThat(ran.exits(1).lines("CMN_906").get(0))
                .contains("0x" + Long.toHexString(base + 4096))
                .containsPattern("expected 0x\\p{XDigit}{16}, read 0x\\p{XDigit}{16}");
        assertThat(ran.lines("CMN_911")).hasSize(1);
    }

    @Test
    void aReadThatDeliversNothingFails() {
        lab.wrapping(card -> StandIn.of(
                Card.class, card, "openDma", () -> StandIn.of(Dma.class, card.openDma(), "read", () -> null)));
        assertThat(run(file("{'duration': 1, 'target': 'HBM[0]'}", "'stop_on_error': true", ""))
                        .exits(1)
                        .errorIds())
                .contains("DMA_015");
    }

    @Test
    void stopOnErrorEndsTheEntryAtItsFirstBadCycle() {
        Ran ran = run(
                file("{'duration': 100, 'target': 'DDR[1]'}", "'stop_on_error': true", ""),
                "--sim-fault",
                "stuck_data_bit=27@DDR[1]");
        assertThat(ran.exits(1).lines("DMA_028")).hasSize(1);
        assertThat(ran.column("dma_detail.csv", "Data Integrity")).containsExactly("KO");
    }

    @Test
    void aTransferThatNeverReturnsDoesNotHoldUpAnAbort() {
        lab.wrapping(card -> StandIn.of(
                Card.class,
                card,
                "openDma",
                () -> StandIn.of(Dma.class, card.openDma(), "read", () -> {
                    card.clock().sleep(1000 * Clock.SECOND);
                    return null;
                })));
        Ran ran = run(file(BOTH_BANKS, "", ""), "--timeout", "5");
        assertThat(ran.exits(4).lines("CMN_901")).hasSize(1);
        assertThat(lab.target().card().clock().now()).isLessThan(100 * Clock.SECOND);
    }

    @Test
    void aCardWithoutQueuesIsASetUpError() {
        lab.wrapping(card -> StandIn.of(Card.class, card, "openDma", () -> {
            throw new CardException(CardException.Reason.NO_DMA, "no queue", "Run dma-ctl.");
        }));
        assertThat(run(file(BOTH_BANKS, "", "")).exits(2).lines("ITF_928").get(0))
                .contains("dma-ctl");
    }

    @Test
    void theDefaultBufferFitsAnyTotal() {
        Ran ran = run(file("{'duration': 1, 'target': 'DDR[0]'}", "", "'ddr': {'total_size': 50}"))
                .exits(0);
        assertThat(ran.column("dma_result.csv", "total size (MB)")).containsExactly("50");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "DMA_024 | 'target': 'DDR[2]' | \"\"",
                "DMA_024 | 'target': 'DDR' | 'SRAM': {}",
                "CMN_015 | 'target': 'DDR' | 'DDR': {'total_size': 65}",
                "CMN_015 | 'target': 'DDR', 'buffer_size': 128 | \"\"",
                "DMA_004 | 'target': 'DDR', 'buffer_size': 48 | \"\""
            })
    void refuses(String id, String entry, String memories) {
        assertThat(run(file("{'duration': 1, " + entry + "}", "", memories))
                        .exits(2)
                        .errorIds())
                .containsExactlyInAnyOrder(id, "GEN_023");
    }

    /** Over one PCIe lane, a second of card time moves few real bytes. */
    private Ran run(String json, String... more) {
        return lab.test(
                json,
                Stream.concat(Stream.of("--sim-fault", "narrow_link=1"), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static String file(String entries, String global, String memories) {
        return "{'testcases': {'dma': {'global_config': {'test_sequence': [" + entries + "], " + global
                + "}, 'memory_type_config': {" + memories + "}}}}";
    }
}
