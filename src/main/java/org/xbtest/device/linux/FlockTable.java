package org.xbtest.device.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kernel's list of file locks, whose lines read {@code 1: FLOCK ADVISORY WRITE pid major:minor:inode 0 EOF}. */
final class FlockTable {
    private static final Pattern HELD =
            Pattern.compile("\\d+: FLOCK +\\w+ +\\w+ +([1-9]\\d{0,9}) (\\p{XDigit}+):(\\p{XDigit}+):(\\d+) .*");

    private FlockTable() {}

    /** The process that holds a lock on the path, if this one may see it. */
    static Optional<Long> holder(Path path) {
        try {
            String inode = String.valueOf(Files.getAttribute(path, "unix:ino"));
            long device = (Long) Files.getAttribute(path, "unix:dev");
            for (String line : Files.readAllLines(Path.of("/proc/locks"))) {
                Matcher match = HELD.matcher(line);
                if (match.matches() && match.group(4).equals(inode) && device(match) == device) {
                    return Optional.of(Long.valueOf(match.group(1)));
                }
            }
            return Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** As stat packs it: the minor's low byte, twelve bits of major, then the rest of the minor. */
    private static long device(Matcher match) {
        long major = Long.parseLong(match.group(2), 16);
        long minor = Long.parseLong(match.group(3), 16);
        return (minor & 0xFF) | (major << 8) | ((minor >>> 8) << 20);
    }
}
