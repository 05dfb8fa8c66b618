package org.xbtest.device.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.device.linux.Host.CARD;
import static org.xbtest.device.linux.Host.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.device.Bdf;
import org.xbtest.device.Card;
import org.xbtest.device.CardException.Reason;
import org.xbtest.device.CardInfo;
import org.xbtest.device.PcieLink;

class LinuxCardsTest {
    private final Host host;

    LinuxCardsTest(@TempDir Path root) {
        host = new Host(root);
    }

    private CardInfo info(BarAccess access) {
        try (Card card = host.open(access)) {
            return card.info();
        }
    }

    @Test
    void theSysrootPrefixesEveryPath() {
        assertThat(SysRoot.of(Map.of("XBTEST_SYSROOT", "/a")).resolve("/opt/amd"))
                .hasToString("/a/opt/amd");
        assertThat(SysRoot.of(Map.of("XBTEST_SYSROOT", "")).resolve("/opt/amd")).hasToString("/opt/amd");
        assertThat(SysRoot.of(Map.of()).resolve("/opt/amd")).hasToString("/opt/amd");
    }

    @Test
    void theFewestFilesGiveAnIdentityWithoutNativeCode() throws IOException {
        host.card(CARD);
        LinuxCards cards = new LinuxCards(new SysRoot(host.root()), () -> {
            throw new AssertionError("libc was asked for");
        });
        try (Card card = cards.open(CARD, "21:0.0", BarAccess.AUTO)) {
            assertThat(card.info())
                    .isEqualTo(new CardInfo(
                            "21:0.0",
                            "ALVEO V80 INT",
                            "READY",
                            Host.UUID_TEXT,
                            "",
                            "2.4.0",
                            "2.3.1",
                            "0-7,16-23",
                            new PcieLink(4, 4, 5, 8),
                            List.of(),
                            false));
        }
        assertThat(cards.driverVersion()).contains("2.4.0");
    }

    @ParameterizedTest
    @CsvSource({"2.5 GT/s PCIe, 1", "8 GT/s, 3", "32.0 GT/s PCIe, 5", "Unknown, 0"})
    void theLiveLinkWinsOverTheProbedOne(String speed, int generation) throws IOException {
        host.card(CARD);
        host.set(CARD, "current_link_speed", speed + "\n");
        host.set(CARD, "current_link_width", "2\n");
        assertThat(info(BarAccess.AUTO).link()).isEqualTo(new PcieLink(generation, 2, 5, 8));
    }

    @Test
    void boardAddressesCountUpFromTheFirstWithCarry() throws IOException {
        host.card(CARD);
        host.set(CARD, "mac_addr", "00:0a:35:18:82:ff\n");
        host.set(CARD, "mac_addr_count", "2\n");
        host.set(CARD, "board_serial", "XFL1ABCDEFGH\0");
        CardInfo info = info(BarAccess.AUTO);
        assertThat(info.boardAddresses()).hasToString("[00:0a:35:18:82:ff, 00:0a:35:18:83:00]");
        assertThat(info.serial()).isEqualTo("XFL1ABCDEFGH");
    }

    @Test
    void theListHoldsBoundAndDriverlessCardsOnly() throws IOException {
        assertThat(host.cards().list()).isEmpty();
        Bdf driverless = new Bdf(1, 1, 0, 0);
        Bdf passedThrough = new Bdf(0, 2, 0, 0);
        host.card(CARD);
        host.driverlessCard(driverless);
        host.driverlessCard(passedThrough);
        Files.createSymbolicLink(host.file(passedThrough, "driver"), Path.of("../../drivers/vfio-pci"));
        host.function(new Bdf(0, 0x21, 0, 1), "0x10ee", "0x50b5");
        host.function(new Bdf(0, 3, 0, 0), "0x8086", "0x50b4");
        assertThat(host.cards().list()).containsExactly(CARD, driverless);
    }

    @Test
    void aCardInAnotherDomainIsListedButNotTaken() throws IOException {
        assertRefused(() -> info(BarAccess.AUTO), Reason.NO_SUCH_DEVICE, "No card was found");
        host.card(new Bdf(1, 0x21, 0, 0));
        assertRefused(() -> info(BarAccess.AUTO), Reason.NO_SUCH_DEVICE, "0000:21:00.0", "0001:21:00.0");
    }

    @ParameterizedTest
    @CsvSource({
        "0x8086, 0x1572, MMAP, 8086:1572",
        "0x10ee, 0x50b5, MMAP, DMA function",
        "0x10ee, 0x9038, AUTO, 10ee:9038"
    })
    void otherFunctionsAreNotXbtestDesigns(String vendor, String device, BarAccess access, String word)
            throws IOException {
        host.function(CARD, vendor, device);
        assertRefused(() -> info(access), Reason.NOT_AN_XBTEST_DESIGN, word);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "00000000000000000000000000000000", "ffffffffffffffffffffffffffffffff"})
    void aCardNeedsAUsableUuid(String uuid) throws IOException {
        host.card(CARD);
        host.set(CARD, "logic_uuid", uuid + "\n");
        assertRefused(() -> info(BarAccess.AUTO), Reason.NOT_AN_XBTEST_DESIGN, "logic UUID");
    }

    @Test
    void anAbsentAnUnboundAndAForeignDriverAreToldApart() throws IOException {
        host.driverlessCard(CARD);
        assertRefused(() -> info(BarAccess.AUTO), Reason.NO_DRIVER, "not loaded", "modprobe");
        host.write(Host.DRIVER + "version", "2.4.0 +0 *0\n");
        assertRefused(() -> info(BarAccess.AMI), Reason.NO_DRIVER, "not bound");
        Files.createSymbolicLink(host.file(CARD, "driver"), Path.of("../../drivers/vfio-pci"));
        assertRefused(() -> info(BarAccess.MMAP), Reason.NO_DRIVER, "vfio-pci");
    }

    @ParameterizedTest
    @ValueSource(strings = {"INIT", "SHUTDOWN"})
    void statesWithoutBarAccessAreNotReady(String state) throws IOException {
        host.card(CARD);
        host.set(CARD, "dev_state", state + "\n");
        host.set(CARD, "logic_uuid", "");
        assertRefused(() -> info(BarAccess.AUTO), Reason.NOT_READY, state);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MISSING_INFO", "NO_AMC", "INIT_ERROR", "COMPAT"})
    void otherStatesAreReported(String state) throws IOException {
        host.card(CARD);
        host.set(CARD, "dev_state", state + "\n");
        assertThat(info(BarAccess.AUTO).state()).isEqualTo(state);
    }

    @Test
    void aDriverlessCardOpensForMmapWithoutAUuid() throws IOException {
        host.driverlessCard(CARD);
        CardInfo info = info(BarAccess.MMAP);
        assertThat(List.of(info.name(), info.state(), info.uuid())).containsExactly("ALVEO V80", "UNKNOWN", "");
    }

    @Test
    void aDriverlessCardsUuidComesFromTheDiscoveryTable() throws IOException {
        host.driverlessCard(CARD);
        writeConfig(config().putInt(0x100, 0x6001_0001)
                .putInt(0x600, 0x0001_000B)
                .putInt(0x604, 0x0100_0020)
                .putInt(0x608, 0x0100_0000));
        assertThat(info(BarAccess.MMAP).uuid()).isEmpty();
        host.poke(0, 0x100_0000, 0x1000_0001, 0x40, 0x10, 0, 0x54, 0x101, 0, 0, 0x1000_0050, 0x100, 0, 0, 0xFF);
        host.poke(0, 0x100_1000, 0xaabbccdd, 0x00112233, 0x89abcdef, 0x01234567);
        assertThat(info(BarAccess.MMAP).uuid()).isEqualTo(Host.UUID_TEXT);
    }

    @Test
    void withNoTableInALoopingCapabilityListTheAmrPointerIsFollowed() throws IOException {
        host.driverlessCard(CARD);
        writeConfig(config().putInt(0x100, 0x1001_0001));
        host.poke(0, 0x1014, 0x200);
        host.poke(0, 0x1200, 0xaabbccdd, 0x00112233, 0x89abcdef, 0x01234567);
        assertThat(info(BarAccess.MMAP).uuid()).isEqualTo(Host.UUID_TEXT);
    }

    @Test
    void aBarIsNotMappedWhileMemoryDecodingIsOff() throws IOException {
        host.driverlessCard(CARD);
        writeConfig(config().put(4, (byte) 0));
        assertRefused(() -> info(BarAccess.MMAP), Reason.NOT_READY, "enable");
    }

    @Test
    void aPlainUserWithoutADriverIsToldOfThePermissionNotOfAMissingUuid() throws IOException {
        host.driverlessCard(CARD);
        StandInDriver kernel = new StandInDriver();
        kernel.openErrors.put("resource0", 13);
        LinuxCards cards = new LinuxCards(new SysRoot(host.root()), () -> kernel);
        assertRefused(() -> cards.open(CARD, "21:00.0", BarAccess.MMAP), Reason.NO_PERMISSION, "Run as root");
    }

    @ParameterizedTest
    @CsvSource({"0x0007, subsystem id 10ee:0007", "0x000e, not bound"})
    void bindingIsAdvisedOnlyForTheSubsystemThatTheDriverTakes(String subsystem, String words) throws IOException {
        host.driverlessCard(CARD);
        host.write(Host.DRIVER + "version", "2.4.0 +0 *0\n");
        host.set(CARD, "subsystem_vendor", "0x10ee\n");
        host.set(CARD, "subsystem_device", subsystem + "\n");
        assertRefused(() -> info(BarAccess.AUTO), Reason.NO_DRIVER, words);
    }

    @Test
    void aVirtualCardStaysMarkedWithoutItsDriver() throws IOException {
        host.driverlessCard(CARD);
        host.set(CARD, "xbtest_simulated", "");
        assertThat(info(BarAccess.MMAP).simulated()).isTrue();
    }

    private static ByteBuffer config() {
        return ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN).put(4, (byte) 2);
    }

    private void writeConfig(ByteBuffer config) throws IOException {
        Files.write(host.file(CARD, "config"), config.array());
    }
}
