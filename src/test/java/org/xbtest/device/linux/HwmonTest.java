package org.xbtest.device.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.device.Card;
import org.xbtest.device.Sensor;
import org.xbtest.device.Sensor.Reading;
import org.xbtest.device.Sensor.Status;

class HwmonTest {
    private static final String HWMON = "hwmon/hwmon3/";

    private final StandInDriver driver = new StandInDriver();
    private Host host;

    @BeforeEach
    void makeCard(@TempDir Path root) throws IOException {
        host = new Host(root);
        host.card(Host.CARD);
    }

    private Path file(String name) {
        return host.file(Host.CARD, HWMON + name);
    }

    private void set(String name, Object value) throws IOException {
        host.set(Host.CARD, HWMON + name, value + "\n");
    }

    private void channel(String name, String label, long value) throws IOException {
        set(name + "_label", label);
        set(name + "_input", value);
        set(name + "_status", "Sensor Present and Valid");
    }

    private Card open() {
        return new LinuxCards(new SysRoot(host.root()), () -> driver).open(Host.CARD, "21:00.0", BarAccess.AUTO);
    }

    private Sensor device() throws IOException {
        channel("temp2", "Device", 40_000);
        return open().sensors().get(0);
    }

    @Test
    void cardWithoutHwmonHasNoSensors() {
        assertThat(open().sensors()).isEmpty();
    }

    @Test
    void sensorsComeInTheLibrarysOrderAndInWholeUnits() throws IOException {
        channel("curr1", "VCCINT", 15_000);
        channel("in0", "VCCINT", 800);
        channel("power1", "Total_Power", 32_358_000);
        set("power1_input_highest", 64_074_000);
        channel("temp2", "Device", 40_000);
        channel("temp1", "PCB", -5000);
        channel("temp10", "1V2_GTXAVTT", 35_000);
        Card card = open();
        assertThat(card.sensors())
                .isEqualTo(card.sensors())
                .extracting(s ->
                        s.label() + " " + s.quantity() + " " + s.read().value().orElseThrow())
                .containsExactly(
                        "1V2_GTXAVTT TEMPERATURE 35.0",
                        "PCB TEMPERATURE -5.0",
                        "Device TEMPERATURE 40.0",
                        "Total_Power POWER 32.358",
                        "VCCINT VOLTAGE 0.8",
                        "VCCINT CURRENT 15.0");
        assertThat(card.sensors())
                .allMatch(s -> s.warningLimit().isEmpty() && s.criticalLimit().isEmpty());
    }

    @Test
    void theFatalLimitStandsInForAMissingCriticalOne() throws IOException {
        set("temp2_crit", 105_000);
        assertThat(device().criticalLimit()).hasValue(105);
    }

    @Test
    void maxIsTheWarningAndLcritTheCriticalLimit() throws IOException {
        set("temp2_max", 92_000);
        set("temp2_lcrit", 100_000);
        set("temp2_crit", 105_000);
        Sensor sensor = device();
        assertThat(sensor.warningLimit()).hasValue(92);
        assertThat(sensor.criticalLimit()).hasValue(100);
    }

    @ParameterizedTest
    @CsvSource({
        "status, Sensor Not Present, NOT_PRESENT",
        "status, Data Not Available, NO_DATA",
        "status, Not Applicable or Default Value, NOT_APPLICABLE",
        "status, Something else, INVALID",
        "status, '', FAILED",
        "input, '', FAILED",
        "input, 40x00, FAILED",
        "input, NaN, FAILED",
        "input, 99999999999999999999999, FAILED"
    })
    void readingThatIsNotValidHasNoNumber(String suffix, String text, Status expected) throws IOException {
        Sensor sensor = device();
        assertThat(sensor.read()).isEqualTo(Reading.of(40));
        set("temp2_" + suffix, text);
        assertThat(sensor.read()).isEqualTo(Reading.without(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"temp2_input", "temp2_status"})
    void missingFileFailsTheReading(String name) throws IOException {
        Sensor sensor = device();
        Files.delete(file(name));
        assertThat(sensor.read()).isEqualTo(Reading.without(Status.FAILED));
    }

    @Test
    void garbledLimitIsNotTakenForNoLimit() throws IOException {
        set("temp2_lcrit", "1OO000");
        assertThat(device().read()).isEqualTo(Reading.without(Status.FAILED));
    }

    @Test
    void channelWithoutALabelIsStillWatched() throws IOException {
        channel("temp2", "", 40_000);
        assertThat(open().sensors()).extracting(Sensor::label).containsExactly("temp2");
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void statusIsReadAfterTheValueThatRefreshesIt() throws Exception {
        Sensor sensor = device();
        Files.delete(file("temp2_input"));
        assertThat(new ProcessBuilder("mkfifo", file("temp2_input").toString())
                        .start()
                        .waitFor())
                .isZero();
        Future<Reading> reading = CompletableFuture.supplyAsync(sensor::read);
        try (OutputStream input = Files.newOutputStream(file("temp2_input"))) {
            set("temp2_status", "Data Not Available");
            input.write("0\n".getBytes(StandardCharsets.US_ASCII));
        }
        assertThat(reading.get()).isEqualTo(Reading.without(Status.NO_DATA));
    }

    @ParameterizedTest
    @CsvSource({"5000, 1000", "1001, 1000", "500, 500", "0, 0"})
    void longCacheIsShortenedByTheFirstReadAndNoSooner(String before, String after) throws IOException {
        set("update_interval", before);
        Sensor sensor = device();
        assertThat(file("update_interval")).hasContent(before);
        sensor.read();
        assertThat(file("update_interval")).hasContent(after);
    }

    @Test
    void driverIsAskedOnceForAShorterCache() throws IOException {
        host.write("dev/ami2", "");
        set("update_interval", 5000);
        channel("temp2", "Device", 40_000);
        try (Card card = open()) {
            card.sensors().get(0).read();
            card.sensors().get(0).read();
        }
        assertThat(driver.cacheLifetimes).containsExactly(1000L);
        assertThat(driver.descriptors).isEmpty();
    }
}
