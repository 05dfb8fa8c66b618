package org.xbtest.sim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The directory of one server. A folder in it is ours to replace only if it holds our marker file, and no link in it
 * is ever followed.
 */
final class SimRoot {
    static final String MARKER = ".xbtest_sim";

    private final Path directory;
    private final FileChannel lock;

    private SimRoot(Path directory, FileChannel lock) {
        this.directory = directory;
        this.lock = lock;
    }

    static SimRoot claim(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            Files.createDirectories(root);
        }
        Path directory = root.toRealPath();
        if (directory.getParent() == null) {
            throw refusal(root, "it is this machine's own root");
        }
        Path sys = directory.resolve("sys");
        if (!Files.exists(sys, LinkOption.NOFOLLOW_LINKS)) {
            Files.createFile(Files.createDirectory(sys).resolve(MARKER));
        } else if (!isOurs(sys)) {
            throw refusal(root, sys + " was not made by xbtest sim");
        }
        FileChannel lock = FileChannel.open(sys.resolve(MARKER), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        if (!tryLock(lock)) {
            lock.close();
            throw refusal(root, "another xbtest sim is serving it");
        }
        return new SimRoot(directory, lock);
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private static BadSimSetup refusal(Path root, String cause) {
        return new BadSimSetup(
                "Cannot put virtual cards in " + root + ": " + cause + ". Choose a new or empty directory.");
    }

    BadSimSetup refusal(String cause) {
        return refusal(directory, cause);
    }

    static boolean isOurs(Path folder) {
        return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                && Files.isRegularFile(folder.resolve(MARKER), LinkOption.NOFOLLOW_LINKS);
    }

    /** The {@code sys} folder, cleared of an earlier server's cards. */
    Path emptySys() throws IOException {
        Path sys = directory.resolve("sys");
        empty(sys);
        return sys;
    }

    /** A folder under the root, made if need be. */
    Path folder(String... names) throws IOException {
        Path folder = directory;
        for (String name : names) {
            folder = folder.resolve(name);
            if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectory(folder);
            } else if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                throw refusal(folder + " is a link or a file, where a folder is needed");
            }
        }
        return folder;
    }

    /** Deletes all but the marker, so that the folder is still known as ours if this is cut short. */
    static void empty(Path folder) throws IOException {
        List<Path> deepestFirst;
        try (Stream<Path> paths = Files.walk(folder)) {
            deepestFirst = paths.sorted(Comparator.reverseOrder()).toList();
        }
        for (Path path : deepestFirst) {
            if (!path.equals(folder) && !path.equals(folder.resolve(MARKER))) {
                Files.delete(path);
            }
        }
    }

    void release() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
