package org.xbtest.sim;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.xbtest.design.Design;
import org.xbtest.design.DesignReader;
import org.xbtest.testing.SharedFiles;

/** The designs that the tests build cards of. */
final class Designs {
    static final Design SIM = DesignReader.read(Path.of("card-defs/sim"), note -> {
        throw new AssertionError(note);
    });

    static final Design V80 = DesignReader.read(Path.of("card-defs/v80"), note -> {
        throw new AssertionError(note);
    });

    static final Design LEGACY = DesignReader.read(Path.of("card-defs/legacy"), note -> {
        throw new AssertionError(note);
    });

    private static final Map<String, Design> REFERENCE = new HashMap<>();

    private Designs() {}

    static Design reference(String name) {
        return REFERENCE.computeIfAbsent(
                name, key -> DesignReader.read(SharedFiles.archives().resolve(key), note -> {}));
    }
}
