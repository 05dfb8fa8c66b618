package org.xbtest.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference material beside the checkout. Tests that need it skip where it is absent, but fail in CI. */
public final class SharedFiles {
    private static final Path ROOT = Path.of("..", "shared").toAbsolutePath().normalize();

    private SharedFiles() {}

    public static Path path(String relative) {
        if (System.getenv("CI") == null) {
            assumeTrue(Files.isDirectory(ROOT), "the reference material is not at " + ROOT);
        }
        assertThat(ROOT.resolve(relative)).exists();
        return ROOT.resolve(relative);
    }

    /** The folder to name in AMD_XBTEST_LIBS. */
    public static Path archives() {
        return path("reference/archives");
    }
}
