package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.device.Bdf;
import org.xbtest.device.Card;
import org.xbtest.device.Clock;
import org.xbtest.device.PcieLink;
import org.xbtest.device.RealClock;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Reading;
import org.xbtest.device.Sensor.Status;
import org.xbtest.device.linux.BarAccess;
import org.xbtest.device.linux.LinuxCards;
import org.xbtest.device.linux.SysRoot;

/** Served cards as our own Linux path sees them. */
@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServedSensorsTest {
    private static final Bdf CARD = new Bdf(0, 0x21, 0, 0);

    private final Clock clock = new RealClock();

    @TempDir
    Path root;

    private SimServer server;
    private Card card;
    private RawIp verify;

    private void serve(String... faults) {
        server = new SimServer(root, Map.of(CARD, SimSetup.of(Designs.SIM, Cabling.LOOPBACK, List.of(faults))));
        server.start();
        card = new LinuxCards(new SysRoot(root)).open(CARD, "21:00.0", BarAccess.MMAP);
        verify = RawIp.of(card, Designs.SIM, "krnl_verify");
    }

    @AfterEach
    void stop() {
        card.close();
        server.close();
    }

    private void await(BooleanSupplier condition) {
        long deadline = clock.now() + 20 * Clock.SECOND;
        while (!condition.getAsBoolean()) {
            assertThat(clock.now()).isLessThan(deadline);
            clock.sleep(10 * Clock.MILLISECOND);
        }
    }

    private Path hwmon(String name) {
        return root.resolve("sys/class/hwmon/hwmon1").resolve(name);
    }

    private Reading device() {
        return LoadedCard.sensor(card, "Device", Sensor.Quantity.TEMPERATURE).read();
    }

    private static List<String> described(Card card) {
        return card.sensors().stream()
                .map(s -> s.label() + s.quantity() + s.warningLimit() + s.criticalLimit() + s.read())
                .toList();
    }

    @Test
    void filesAreThoseOfAV80AndAgreeWithTheInProcessCard() {
        serve();
        assertThat(hwmon("temp2_label")).hasContent("Device");
        assertThat(hwmon("temp2_crit")).hasContent("105000");
        assertThat(hwmon("in6_label")).hasContent("12V_PEX");
        assertThat(hwmon("curr7_lcrit")).hasContent("5750");
        assertThat(hwmon("curr7_input")).hasContent("1140");
        assertThat(described(card)).isEqualTo(described(new LoadedCard().card));
    }

    @Test
    void loadRewritesOnlyTheFilesThatChange() throws IOException {
        serve();
        Path voltage = Files.createLink(root.resolve("voltage"), hwmon("in0_input"));
        RawIp.of(card, Designs.SIM, "krnl_powertest_slr0").write(0x20, 0x001F0100);
        Sensor power = LoadedCard.sensor(card, "Total_Power", Sensor.Quantity.POWER);
        await(() -> power.read().value().orElseThrow() > 180 && device().value().orElseThrow() > 40);
        assertThat(Files.isSameFile(voltage, hwmon("in0_input"))).isTrue();
    }

    @Test
    void faultsFromTheStartAreInTheFirstTree() {
        serve("dead_sensor", "narrow_link");
        assertThat(hwmon("temp2_status")).hasContent("Data Not Available");
        assertThat(device()).isEqualTo(Reading.without(Status.NO_DATA));
        assertThat(card.info().link()).isEqualTo(new PcieLink(5, 4, 5, 8));
    }

    @Test
    void lostFirmwareShowsInTheState() {
        serve("lost_firmware");
        assertThat(card.info().state()).isEqualTo("NO_AMC");
        assertThat(card.sensors()).extracting(Sensor::read).containsOnly(Reading.without(Status.FAILED));
    }

    @Test
    void stalledSensorBecomesAFifo() throws IOException {
        serve("stalled_sensor=1");
        verify.write(0x12, 1);
        await(() -> !Files.isRegularFile(hwmon("temp2_input")));
        assertThat(Files.readAttributes(hwmon("temp2_input"), BasicFileAttributes.class)
                        .isOther())
                .isTrue();
    }

    @Test
    void removalIsCountedFromTheFirstClaim() {
        serve("card_removed=1");
        clock.sleep(1300 * Clock.MILLISECOND);
        assertThat(verify.read(0x02)).isEqualTo(5);
        verify.write(0x12, 1);
        await(() -> verify.word(0) == -1 && device().status() == Status.FAILED);
        verify.start(0x21);
        await(() -> verify.peek(0) == -1);
    }
}
