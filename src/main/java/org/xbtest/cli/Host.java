package org.xbtest.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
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
        return Archives.installed(libraries(), standardRoot());
    }

    /** Any design can be simulated. One that the user points to hides a built-in one of the same name. */
    Archives virtualDesigns() {
        return Archives.listed(libraries()).plus(Archives.builtIn()).plus(new Archives(List.of(standardRoot())));
    }

    private String libraries() {
        return environment.getOrDefault("AMD_XBTEST_LIBS", "");
    }

    private Path standardRoot() {
        return sysRoot().resolve("/opt/amd/aved");
    }

    Path resolve(Path path) {
        return workingDirectory.resolve(path);
    }
}
