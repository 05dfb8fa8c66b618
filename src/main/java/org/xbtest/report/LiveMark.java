package org.xbtest.report;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A run locks the logs that it writes, so that {@code -f} can tell live results from finished ones. */
final class LiveMark {
    private LiveMark() {}

    /**
     * The mark goes when the file is closed, or the process ends.
     *
     * @return false on a file system without locks, where the run goes on unmarked
     */
    static boolean set(RandomAccessFile log) {
        try {
            return log.getChannel().tryLock() != null;
        } catch (IOException e) {
            return false;
        }
    }

    static boolean isSet(Path log) {
        try (FileChannel channel = FileChannel.open(log, StandardOpenOption.READ)) {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
