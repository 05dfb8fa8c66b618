package org.xbtest.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.xbtest.design.Archives;
import org.xbtest.device.linux.SysRoot;

/**
 * What the program takes from the process around it.
 *
 * @param workingDirectory what relative paths start from
 */
public record Host(Map<String, String> environment, Path workingDirectory, OutputStream out) {
    SysRoot sysRoot() {
        return SysRoot.of(environment);
    }

    /** The designs of real cards. */
    Archives installedDesigns() {
        return Archives.installed(
                environment.getOrDefault("AMD_XBTEST_LIBS", ""), sysRoot().resolve("/opt/amd/aved"));
    }

    /** Any design can be simulated. */
    Archives virtualDesigns() {
        return Archives.builtIn().plus(installedDesigns());
    }

    Path resolve(Path path) {
        return workingDirectory.resolve(path);
    }
}
