package org.xbtest.device.linux;

import java.nio.file.Path;
import java.util.Map;

/** The directory that stands for {@code /} in every /sys, /dev, /run and /opt path. */
public record SysRoot(Path directory) {
    public static final String VARIABLE = "XBTEST_SYSROOT";

    public SysRoot {
        directory = directory.toAbsolutePath();
    }

    /** The root that {@value #VARIABLE} names, or the real one if it is unset or empty. */
    public static SysRoot of(Map<String, String> environment) {
        String value = environment.getOrDefault(VARIABLE, "");
        return new SysRoot(Path.of(value.isEmpty() ? "/" : value));
    }

    boolean isReal() {
        return directory.normalize().getParent() == null;
    }

    /** Where an absolute path of the host lies under this root. */
    public Path resolve(String absolutePath) {
        Path top = Path.of("/");
        return directory.resolve(top.relativize(top.resolve(absolutePath).normalize()));
    }
}
