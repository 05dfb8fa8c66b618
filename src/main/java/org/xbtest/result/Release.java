package org.xbtest.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Properties;

/** Which build of the program this is. */
public record Release(String version, String builtAt) {
    public static Release current() {
        Properties build = new Properties();
        try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream("build.properties"))) {
            build.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Release(build.getProperty("version", "UNKNOWN"), build.getProperty("time", "UNKNOWN"));
    }

    /** The version as one number, for the banner's build line: 8.1.2 is 8001002. */
    public long buildNumber() {
        return Arrays.stream(version.split("\\D+"))
                .mapToLong(Long::parseLong)
                .reduce(0, (sum, part) -> sum * 1000 + part);
    }
}
