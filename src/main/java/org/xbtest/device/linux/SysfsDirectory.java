package org.xbtest.device.linux;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.xbtest.device.Bdf;

/** A directory of attribute files. One that is absent or refuses the read, as board attributes may, has no value. */
record SysfsDirectory(Path path) {
    private static final int LONGEST_ATTRIBUTE = 65_536;

    boolean has(String name) {
        return Files.exists(path.resolve(name));
    }

    byte[] bytes(String name) {
        try (InputStream in = Files.newInputStream(path.resolve(name))) {
            return in.readNBytes(LONGEST_ATTRIBUTE);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    /** The text up to the first NUL, without the space around it; empty if there is none. */
    String text(String name) {
        String text = new String(bytes(name), StandardCharsets.UTF_8);
        int end = text.indexOf('\0');
        return (end < 0 ? text : text.substring(0, end)).strip();
    }

    /** The text's first word: {@code 2.4.0} of {@code 2.4.0 +0 *0}. */
    String firstWord(String name) {
        return text(name).split(" ", 2)[0];
    }

    /** A decimal or {@code 0x} number; zero if there is none. */
    int number(String name) {
        String text = text(name);
        try {
            return text.startsWith("0x") ? Integer.parseInt(text.substring(2), 16) : Integer.parseInt(text);
        } catch (NumberFormatException unreadable) {
            return 0;
        }
    }

    /** The names of the entries, in no order. */
    List<String> names() {
        List<String> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            entries.forEach(entry -> found.add(String.valueOf(entry.getFileName())));
        } catch (IOException | DirectoryIteratorException unreadable) {
            return List.of();
        }
        return found;
    }

    /** The entries that are named after a PCI function, in address order. */
    List<Bdf> functions() {
        return names().stream()
                .flatMap(name -> Bdf.parse(name).stream())
                .sorted(Comparator.comparingInt(Bdf::domain).thenComparing(Bdf::withoutDomain))
                .toList();
    }
}
