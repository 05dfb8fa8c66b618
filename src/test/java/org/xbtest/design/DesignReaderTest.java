package org.xbtest.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.design.MemoryLimits.Flow;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.testing.SharedFiles;

class DesignReaderTest {
    @TempDir
    Path folder;

    private static Design shared(String name) {
        return DesignReader.read(SharedFiles.archives().resolve(name), note -> {
            throw new AssertionError(note.toString());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"v80", "dual_mac"})
    void pointersAreThoseThatAmdsProgramWrote(String name) throws IOException {
        Design design = shared(name);
        assertThat(design.ips()).hasSize(7);
        for (Ip ip : design.ips()) {
            List<Long> recorded =
                    Files.readAllLines(SharedFiles.path("reference/runs/verify_" + name + "/" + ip.name() + ".ops"))
                            .stream()
                            .filter(line -> line.contains(" POINTER "))
                            .map(line -> Long.decode(line.split(" ")[3]))
                            .toList();
            assertThat(Stream.concat(
                            Stream.of(ip.slice().cardAddress()),
                            ip.channels().stream().map(Ip.Channel::base)))
                    .containsExactlyElementsOf(recorded);
        }
    }

    @Test
    void laysOutTheV80() {
        Design v80 = shared("v80");
        assertThat(v80.ips().stream()
                        .map(ip -> String.format(
                                Locale.ROOT,
                                "%s %x %d %x %s",
                                ip.name(),
                                ip.slice().offset(),
                                ip.slice().size(),
                                ip.control().offset(),
                                ip.gts())))
                .containsExactly(
                        "krnl_verify 3000000 128 3040000 []",
                        "krnl_powertest_slr0 3000080 128 3030000 []",
                        "krnl_gtm_prbs_test_04_01 4000000 128 4010000 [0, 1, 2, 3]",
                        "krnl_gtyp_prbs_test_01_00 3000100 128 3010000 [4]",
                        "krnl_gtyp_prbs_test_03_02 5000000 128 5010000 [5, 6, 7]",
                        "krnl_memtest_ddr_02_00 3000180 128 3020000 []",
                        "krnl_memtest_hbm_64_00 5000080 4096 5020000 []");
        assertThat(v80.companions()).containsExactly("krnl_powertest_slr1", "krnl_powertest_slr2");
        assertThat(v80.ips(IpKind.MEMORY).get(0).channels().get(1))
                .isEqualTo(new Ip.Channel(1, "DDR", 0x604_0000_0000L, 16384L << 20));
        assertThat(v80.ips(IpKind.MEMORY).get(1).channels().get(63))
                .isEqualTo(new Ip.Channel(63, "HBM[31]", 0x47_e000_0000L, 512L << 20));
        assertThat(v80.memories()).extracting(MemoryType::beatBytes).containsExactly(64, 32);
        assertThat(v80.bars()).isEqualTo(Map.of(0, new Region(0, 0, 256L << 20, 0x201_0000_0000L)));
        assertThat(List.of(v80.build().clock0Mhz(), v80.build().clock1Mhz())).containsExactly(400, 600);
        assertThat(v80.card().gts().get(0).cable())
                .isEqualTo(new CardDefinition.Transceiver(0, 15, 0, 0, false, false, false));
    }

    @ParameterizedTest
    @CsvSource({
        "0, ALTERNATE_WRITE,    3, 4551,  6826,  142,  288",
        "0, ALTERNATE_READ,     3, 4551,  6826,  481,  961",
        "0, ONLY_WRITE,         3, 9000, 13501,  142,  288",
        "0, SIMULTANEOUS_READ,  4, 3674,  5511, 1800, 3373",
        "1, ALTERNATE_READ,     4, 4592,  6889,  735, 1394",
        "1, ONLY_READ,          4, 8825, 13238,  735, 1394",
        "1, SIMULTANEOUS_WRITE, 4, 3564,  5347,  156,  293"
    })
    void resolvesTheV80Limits(int memory, Flow flow, int outstanding, int low, int high, int fastest, int slowest) {
        assertThat(shared("v80").memories().get(memory).limits().of(flow))
                .isEqualTo(new MemoryLimits.Nominal(
                        new Band(low, high), new Band(fastest, slowest), 100, outstanding, OptionalLong.empty()));
    }

    @Test
    void acceptsTheMembersOfRelease6() throws IOException {
        MemoryLimits limits = EditedArchive.at(folder)
                .set("/device/memory/0/cu_bw/only_wr/write", "{'average': 12255}")
                .set("/device/memory/0/cu_rate", "{'only_wr': {'write': {'nominal': 57}}}")
                .set("/device/memory/0/dma_bw", "{'write': {'low': 7500}, 'read': {'average': 1001, 'high': 2000}}")
                .set("/device/memory/0/dma_config", "{'buffer_size': 128}")
                .set("/device/memory/0/p2p_card_bw", "{}")
                .read()
                .memories()
                .get(0)
                .limits();
        assertThat(limits.of(Flow.ONLY_WRITE).bandwidth()).isEqualTo(new Band(11030, 13481));
        assertThat(limits.of(Flow.ALTERNATE_WRITE).rate()).isEqualTo(57);
        assertThat(limits.of(Flow.ALTERNATE_READ).rate()).isEqualTo(100);
        OptionalLong none = OptionalLong.empty();
        assertThat(limits.dma())
                .isEqualTo(new TransferLimits(
                        OptionalLong.of(7500),
                        none,
                        OptionalLong.of(751),
                        OptionalLong.of(2000),
                        none,
                        OptionalLong.of(128)));
    }

    @Test
    void whatTheBuildLeavesOutIsNotOffered() throws IOException {
        Design design = EditedArchive.at(folder)
                .set("/definition/compute_units/1/name", "'not_built'")
                .set("/definition/compute_units/5/mode", "2")
                .read();
        assertThat(design.gts(IpKind.GT_MAC)).containsExactly(0);
        assertThat(design.unknownIps()).containsExactly("krnl_memtest_hbm_04_00");
        assertThat(design.memories()).extracting(MemoryType::name).containsExactly("DDR");
    }

    @Test
    void aMissingClockFallsBackWithAWarning() throws IOException {
        EditedArchive.at(folder)
                .set("/clock_freq_topology/m_clock_freq", "[{'m_type': 'DATA', 'm_freq_Mhz': '299.9'}]");
        List<Message> notes = new ArrayList<>();
        Design.Build build = DesignReader.read(folder, notes::add).build();
        assertThat(List.of(build.clock0Mhz(), build.clock1Mhz())).containsExactly(299, 500);
        assertThat(notes).extracting(Message::id).containsExactly("ITF_151");
    }

    @Test
    void anotherCardDefinitionCanBeNamed() throws IOException {
        EditedArchive.at(folder);
        Optional<Path> v80 = Optional.of(SharedFiles.archives().resolve("v80/" + DesignReader.CARD_DEFINITION));
        assertThat(DesignReader.readFiles(folder.resolve("design.pdi"), v80, note -> {})
                        .card()
                        .gts())
                .hasSize(8);
        assertThatThrownBy(() -> DesignReader.readFiles(folder.resolve("no.pdi"), v80, note -> {}))
                .hasMessageContaining("ITF_003");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /device/sensors                                | {}                  | JPR_011 | "sensor"
            /device/runtime                                | -                   | ITF_044 | device.runtime
            /device/sensor/0                               | -                   | ITF_092 | device.sensor
            /device/sensor/1/id                            | '12v_aux1'          | ITF_129 | 12v_aux1
            /device/gt/0/transceiver_settings/cable/rx_equaliser | 'CTLE'        | CMN_001 | LPM
            /device/gt/1                                   | -                   | ITF_097 | GT 1
            /device/memory/1/name                          | 'DDR'               | ITF_098 | DDR
            /device/memory/1/name                          | 'hbm'               | ITF_097 | HBM
            /device/memory/0/cu_bw/only_wr/write/low       | -                   | ITF_044 | average
            /device/memory/0/cu_bw/only_wr/write/low       | 20001               | CMN_017 | 20001
            /device/mmio                                   | {'bw': {'read': {'low': 2, 'high': 1}}} | CMN_017 | mmio
            CU/0/cu_type_configuration/gt_index            | 1                   | ITF_901 | serves too
            CU/0/cu_type_configuration/gt_index            | 9                   | ITF_901 | GT 9
            CU/0/cu_type_configuration/gt_index            | -                   | ITF_044 | gt_index
            CU/0/connectivity                              | []                  | JPR_012 | connectivity
            CU/0/SLR                                       | 0                   | ITF_901 | status RAM
            CU/0/SLR                                       | 2                   | ITF_171 | slr2
            CU/1/name                                      | 'krnl_gt_mac_test0' | ITF_901 | same name
            CU/3/cu_type_configuration/memory_type         | 'SRAM'              | ITF_901 | SRAM
            CU/3/connectivity/2                            | 'DDR[1]'            | ITF_901 | 2 memory channels
            CU/5/connectivity/5                            | 'HBM[4]'            | ITF_141 | 9
            END/krnl_verify_1                              | -                   | ITF_171 | krnl_verify_1
            END/krnl_verify_1/pcie_base_address_register   | '0x2'               | ITF_171 | BAR 2
            END/krnl_verify_1/offset                       | '3040000'           | ITF_013 | 3040000
            END/krnl_verify_1/offset                       | '0xffffffffffff0000' | ITF_013 | offset
            END/krnl_verify_1/offset                       | '0xfff8000'         | ITF_900 | beyond
            END/krnl_verify_1/offset                       | '0x3040002'         | ITF_900 | multiple
            END/krnl_verify_1/offset                       | '0x3030000'         | ITF_900 | overlaps
            END/krnl_verify_1/range                        | '0x10'              | ITF_900 | 16 bytes
            END/krnl_gt_mac_test0_1/pcie_physical_function | '0x1'               | ITF_900 | function 1
            END/cfg_stat_mem_slr1_ctrl/range               | '0x2000'            | ITF_120 | 16384
            /mem_topology/m_mem_data/6/m_sizeKB            | '0x10'              | ITF_120 | 16512
            /mem_topology/m_mem_data/0/m_used              | '0'                 | ITF_037 | DDR[0]
            /mem_topology/m_mem_data/0/m_sizeKB            | '0x0'               | ITF_901 | 1 MiB
            /mem_topology/m_mem_data/0/m_sizeKB            | '0xfffffffffffffff' | CMN_015 | m_sizeKB
            /connectivity/m_connection/0/mem_data_index    | '8'                 | ITF_140 | 8
            /clock_freq_topology/m_clock_freq/0/m_freq_Mhz | '0'                 | CMN_014 | m_freq_Mhz
            """)
    void refusesMetadataThatContradictsItself(String pointer, String value, String id, String words)
            throws IOException {
        String whole = pointer.replace("CU/", "/definition/compute_units/")
                .replace("END/", "/partition_metadata/addressable_endpoints/");
        assertThatThrownBy(EditedArchive.at(folder).set(whole, value)::read)
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(id, words)
                .hasMessageFindingMatch("\\.json:\\d+:\\d+: ");
    }

    @Test
    void onlyOneSensorCanBeTheCardsPower() throws IOException {
        EditedArchive archive = EditedArchive.at(folder).set("/device/sensor/0/card_power", "true");
        assertThat(archive.read().card().sensors().get(0).cardPower()).isTrue();
        assertThatThrownBy(archive.set("/device/sensor/1/card_power", "true")::read)
                .hasMessageContaining("CMN_054");
    }

    @Test
    void hostMemoryMustBeSetAside() throws IOException {
        EditedArchive archive = EditedArchive.at(folder)
                .set("/definition/memory/0/target", "'host'")
                .set("/mem_topology/m_mem_data/0/m_sizeKB", "'0x0'");
        assertThatThrownBy(archive::read).hasMessageContaining("GEN_068");
    }
}
