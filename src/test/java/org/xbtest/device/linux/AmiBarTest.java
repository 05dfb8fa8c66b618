package org.xbtest.device.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.device.linux.Host.CARD;
import static org.xbtest.device.linux.Host.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.device.Bar;
import org.xbtest.device.Bdf;
import org.xbtest.device.Card;
import org.xbtest.device.CardException.Reason;
import org.xbtest.device.linux.StandInDriver.Request;

class AmiBarTest {
    private final StandInDriver driver = new StandInDriver();
    private final List<Card> cards = new ArrayList<>();
    private final Host host;

    AmiBarTest(@TempDir Path root) throws IOException {
        host = new Host(root);
        host.card(CARD);
        host.write("dev/ami1", "");
        host.write("dev/ami2", "");
    }

    @AfterEach
    void noDescriptorOutlivesItsCard() {
        cards.forEach(Card::close);
        assertThat(driver.descriptors).isEmpty();
    }

    private Card open(BarAccess access) {
        Card card = new LinuxCards(new SysRoot(host.root()), () -> driver).open(CARD, "21:00.0", access);
        cards.add(card);
        return card;
    }

    @Test
    void eachAccessIsOneRequestInTheDriversLayout() throws IOException {
        host.resize(CARD, 2, 8L << 30);
        Bar bar = open(BarAccess.AUTO).bar(2);
        int[] words = new int[4];
        bar.write(0x1_0000_0000L, 0xCAFE_F00D);
        bar.write(0x1_0000_0004L, new int[] {1, 2, 3});
        bar.read(0x1_0000_0000L, words);
        bar.read(0, new int[0]);
        assertThat(bar.read(0x1_0000_0008L)).isEqualTo(2);
        assertThat(words).containsExactly(0xCAFE_F00D, 1, 2, 3);
        assertThat(driver.requests)
                .containsExactly(
                        new Request(0x40086102L, 2, 0x1_0000_0000L, 1),
                        new Request(0x40086102L, 2, 0x1_0000_0004L, 3),
                        new Request(0xC0086101L, 2, 0x1_0000_0000L, 4),
                        new Request(0xC0086101L, 2, 0x1_0000_0008L, 1));
        assertThat(driver.openFlags).isEqualTo(Map.of("ami2", 02004002));
    }

    @Test
    void theNodeNamedAfterTheAddressIsFoundToo() throws IOException {
        Files.delete(host.root().resolve("dev/ami2"));
        assertRefused(() -> open(BarAccess.AMI).bar(0), Reason.NO_DRIVER, "ami2", "ami-bdf-21:00.0");
        host.write("dev/ami-bdf-21:00.0", "");
        open(BarAccess.AMI).bar(0);
        assertThat(driver.openFlags).containsOnlyKeys("ami-bdf-21:00.0");
    }

    @Test
    void betweenTwoDomainsOnlyTheHwmonNumberDecides() throws IOException {
        host.card(new Bdf(1, 0x21, 0, 0));
        host.write(Host.DRIVER + "devices", "2\n21:00.0 2 3\n21:00.0 1 4\n");
        host.write("dev/ami-bdf-21:00.0", "");
        assertRefused(() -> open(BarAccess.AMI).bar(0), Reason.ACCESS_FAILED, "several PCI domains");
        open(BarAccess.AUTO).bar(0);
        assertThat(driver.openFlags).containsOnlyKeys("resource0");
        host.set(CARD, "hwmon/hwmon4/name", "Alveo\n");
        open(BarAccess.AMI).bar(0);
        assertThat(driver.openFlags).containsOnlyKeys("resource0", "ami1");
    }

    @Test
    void aBadAccessNeverReachesTheDriver() {
        Card card = open(BarAccess.AMI);
        Bar bar = card.bar(0);
        assertRefused(() -> bar.read(2), Reason.ACCESS_FAILED, "unaligned");
        assertRefused(() -> bar.write(Host.BAR_BYTES - 4, new int[2]), Reason.ACCESS_FAILED, "outside");
        assertRefused(() -> card.bar(6), Reason.ACCESS_FAILED, "no BAR 6");
        card.close();
        assertRefused(() -> bar.read(0), Reason.ACCESS_FAILED, "closed");
        assertRefused(() -> card.bar(0), Reason.ACCESS_FAILED, "closed");
        assertThat(driver.requests).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 4, ACCESS_FAILED", "14, 0, ACCESS_FAILED", "1, 0, NOT_READY", "13, 0, NO_PERMISSION", "19, 0, GONE"
    })
    void anythingButZeroIsAFailure(int errno, int result, Reason reason) {
        Bar bar = open(BarAccess.AMI).bar(0);
        driver.ioctlError = errno;
        driver.ioctlResult = result;
        assertRefused(() -> bar.read(0x10), reason, "read 1 word(s) at offset 0x10");
        assertRefused(() -> bar.write(0x10, 1), reason, "write 1 word(s)");
    }

    @ParameterizedTest
    @CsvSource({"14, no such range", "16, Another driver", "25, does not know the request"})
    void theDriversOwnErrorsHaveTheirOwnNextStep(int errno, String words) {
        Bar bar = open(BarAccess.AMI).bar(0);
        driver.ioctlError = errno;
        assertRefused(() -> bar.read(0), Reason.ACCESS_FAILED, words);
    }

    @Test
    void autoFallsBackToTheMappingAndNamesBothDenials() throws IOException {
        driver.openErrors.put("ami2", 13);
        assertRefused(() -> open(BarAccess.AMI).bar(0), Reason.NO_PERMISSION, "ami2");
        open(BarAccess.AUTO).bar(0).write(8, 7);
        assertThat(host.peek(8)).isEqualTo(7);
        assertThat(driver.openFlags).isEqualTo(Map.of("resource0", 02000002));
        driver.openErrors.put("resource0", 13);
        assertRefused(() -> open(BarAccess.AUTO).bar(0), Reason.NO_PERMISSION, "ami2", "resource0");
        assertRefused(() -> open(BarAccess.MMAP).bar(0), Reason.NO_PERMISSION, "Run as root");
    }

    @ParameterizedTest
    @CsvSource({"1, NO_PERMISSION, lockdown", "22, ACCESS_FAILED, iomem=relaxed"})
    void aRefusedMappingSaysWhy(int errno, Reason reason, String word) {
        driver.mmapError = errno;
        assertRefused(() -> open(BarAccess.MMAP).bar(0), reason, word);
    }

    @Test
    void aRealIoctlOnAPlainFileFailsWithTheSystemsReason() {
        try (Card card = host.open(BarAccess.AMI)) {
            assertRefused(() -> card.bar(0).read(0), Reason.ACCESS_FAILED, "ioctl");
        }
    }
}
