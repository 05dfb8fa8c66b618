package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.design.Design;
import org.xbtest.device.Bar;
import org.xbtest.device.Bdf;

class MemoryTargetTest {
    private static SimSetup setup(Design design, String fault) {
        return SimSetup.of(design, Cabling.LOOPBACK, List.of(fault));
    }

    @ParameterizedTest
    @CsvSource({"'', 66", "@hbm, 64", "@HBM[3], 2", "@HBM.ch63, 1", "@DDR, 2", "@DDR[0], 2", "@ram0, 0"})
    void targetIsATypeATagABankOrAChannel(String target, int channels) {
        assertThat(setup(Designs.V80, "lost_writes" + target).memoryFaults(Fault.LOST_WRITES))
                .hasSize(channels);
    }

    @Test
    void faultHasItsValueAndTheAddressesOfItsChannel() {
        assertThat(setup(Designs.V80, "bad_cell=7@HBM.ch3").memoryFaults(Fault.BAD_CELL))
                .containsExactly(new MemoryFault(7, 0x40_6000_0000L, 512 << 20));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bad_cell@HBM.ch4              | HBM.ch0 to HBM.ch3",
                "bad_cell@DDR.ch0              | DDR[0], DDR[1]",
                "bad_cell@ram0                 | no such target",
                "bad_cell=16777216@HBM         | 16777216 bytes",
                "aliased_address_line=24       | lies outside",
                "aliased_address_line=16@ram0  | 65536 bytes",
                "stuck_data_bit=32             | 0 to 31"
            })
    void faultThatCouldHaveNoEffectIsRefused(String fault, String cause) {
        assertThatThrownBy(() -> setup(Designs.SIM, fault))
                .isInstanceOf(BadSimSetup.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"stuck_data_bit=31, 0x80000001, 0x80000002", "aliased_address_line, 2, 2", "lost_writes, 0, 0"})
    void faultyStatusRamSpoilsTheHostsDataButStillCarriesAnswers(String fault, long low, long high) {
        LoadedCard card = new LoadedCard(fault + "@ram0");
        Bar bar = card.card.bar(0);
        bar.write(0x100400, 1);
        bar.write(0x100600, 2);
        bar.write(0x204600, 3);
        assertThat(List.of(bar.read(0x100400), bar.read(0x100600), bar.read(0x204600)))
                .containsExactly((int) low, (int) high, 3);
        assertThat(card.verify.read(0x02)).isEqualTo(5);
    }

    @Test
    void servedCardRefusesAFaultyStatusRam(@TempDir Path root) {
        Map<Bdf, SimSetup> cards = Map.of(Bdf.parse("21:00.0").orElseThrow(), setup(Designs.SIM, "lost_writes@ram0"));
        try (SimServer server = new SimServer(root, cards)) {
            assertThatThrownBy(server::start).isInstanceOf(BadSimSetup.class).hasMessageContaining("-d sim");
        }
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void builtInV80HasTheLayoutOfAmdsButAnotherUuid() {
        Design amd = Designs.reference("v80");
        assertThat(Designs.V80.ips()).isEqualTo(amd.ips());
        assertThat(Designs.V80.companions()).isEqualTo(amd.companions());
        assertThat(Designs.V80.uuid()).isNotIn(amd.uuid(), Designs.SIM.uuid());
    }
}
