package org.xbtest.device.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.xbtest.device.Bdf;
import org.xbtest.device.Card;
import org.xbtest.device.CardException;

/** A host's files in a temporary folder. A card starts with no more than the files that it must have. */
record Host(Path root) {
    static final Bdf CARD = new Bdf(0, 0x21, 0, 0);
    static final String UUID_TEXT = "0123456789abcdef00112233aabbccdd";
    static final String DRIVER = "sys/bus/pci/drivers/ami/";
    static final long BAR_BYTES = 256L << 20;

    static void assertRefused(Runnable action, CardException.Reason reason, String... words) {
        assertThatThrownBy(action::run).isInstanceOfSatisfying(CardException.class, failure -> {
            assertThat(failure.reason()).isEqualTo(reason);
            assertThat(failure.cause() + " " + failure.nextStep()).contains(words);
            assertThat(failure.nextStep()).endsWith(".");
        });
    }

    Path file(Bdf bdf, String name) {
        return root.resolve("sys/bus/pci/devices/" + bdf).resolve(name);
    }

    void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }

    void set(Bdf bdf, String name, String text) throws IOException {
        write(file(bdf, name).toString(), text);
    }

    void function(Bdf bdf, String vendor, String device) throws IOException {
        set(bdf, "vendor", vendor + "\n");
        set(bdf, "device", device + "\n");
    }

    void driverlessCard(Bdf bdf) throws IOException {
        function(bdf, "0x10ee", "0x50b4");
        set(bdf, "local_cpulist", "0-7,16-23\n");
        resize(bdf, 0, BAR_BYTES);
    }

    void card(Bdf bdf) throws IOException {
        driverlessCard(bdf);
        set(bdf, "logic_uuid", UUID_TEXT + "\n");
        set(bdf, "dev_name", "ALVEO V80 INT");
        set(bdf, "dev_state", "READY\n");
        set(bdf, "amc_version", "2.3.1 +0 *0\n");
        set(bdf, "link_speed_current", "4\n");
        set(bdf, "link_speed_max", "5\n");
        set(bdf, "link_width_current", "4\n");
        set(bdf, "link_width_max", "8\n");
        write(DRIVER + "version", "2.4.0 +0 *0\n");
        write(DRIVER + "devices", "2\ne2:00.0 1 4\n21:00.0 2 3\n");
        Files.createSymbolicLink(root.resolve(DRIVER + bdf), file(bdf, ""));
    }

    void resize(Bdf bdf, int bar, long bytes) throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(file(bdf, "resource" + bar).toFile(), "rw")) {
            file.setLength(bytes);
        }
    }

    void poke(int bar, long offset, int... words) throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(file(CARD, "resource" + bar).toFile(), "rw")) {
            file.seek(offset);
            for (int word : words) {
                file.writeInt(Integer.reverseBytes(word));
            }
        }
    }

    int peek(long offset) throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(file(CARD, "resource0").toFile(), "r")) {
            file.seek(offset);
            return Integer.reverseBytes(file.readInt());
        }
    }

    LinuxCards cards() {
        return new LinuxCards(new SysRoot(root));
    }

    Card open(BarAccess access) {
        return cards().open(CARD, "21:0.0", access);
    }
}
