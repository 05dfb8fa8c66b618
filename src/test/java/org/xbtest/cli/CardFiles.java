package org.xbtest.cli;

import java.nio.file.Path;
import java.util.List;

/** Lets tests in other packages read a file of {@code -D} without running it. */
public final class CardFiles {
    private CardFiles() {}

    public static void read(Path file) {
        CardFile.read(file, List.of(), 1);
    }
}
