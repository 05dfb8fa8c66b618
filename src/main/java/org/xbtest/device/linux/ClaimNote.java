package org.xbtest.device.linux;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SecureDirectoryStream;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import org.xbtest.device.Bdf;

/**
 * A file that holds a run's pid for as long as the card's claim register is set on its behalf. Its directory is open
 * to all users and not sticky, so that any of them can clear up after another. For that reason no link is followed,
 * and no file that is already there is written to.
 */
final class ClaimNote {
    private static final Path FOLDER = Path.of("xbtest");
    private static final int LONGEST_PID = 18;

    private final Path locks;
    private final Path name;

    ClaimNote(SysRoot root, Bdf bdf) {
        this.locks = root.resolve("/run/lock");
        this.name = Path.of(bdf + ".claim");
    }

    boolean exists() {
        return hasFolder() && Files.isRegularFile(file(), LinkOption.NOFOLLOW_LINKS);
    }

    Optional<Long> livingWriter() {
        if (!exists()) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file(), LinkOption.NOFOLLOW_LINKS)) {
            long pid = Long.parseLong(new String(in.readNBytes(LONGEST_PID), StandardCharsets.US_ASCII).strip());
            return pid > 0 ? ProcessHandle.of(pid).map(ProcessHandle::pid) : Optional.empty();
        } catch (IOException | NumberFormatException unreadable) {
            return Optional.empty();
        }
    }

    /** Writes or removes the note as far as this user can: a run does not depend on it. */
    void set(boolean claimed) {
        try {
            boolean fresh = claimed && createFolder();
            if (!hasFolder()) {
                return;
            }
            try (DirectoryStream<Path> parent = Files.newDirectoryStream(locks)) {
                if (parent instanceof SecureDirectoryStream<Path> secure) {
                    update(secure, fresh, claimed);
                }
            }
        } catch (IOException unwritable) {
            return;
        }
    }

    private void update(SecureDirectoryStream<Path> parent, boolean fresh, boolean claimed) throws IOException {
        try (SecureDirectoryStream<Path> folder = parent.newDirectoryStream(FOLDER, LinkOption.NOFOLLOW_LINKS)) {
            if (fresh) {
                folder.getFileAttributeView(PosixFileAttributeView.class)
                        .setPermissions(PosixFilePermissions.fromString("rwxrwxrwx"));
            }
            if (Files.exists(file(), LinkOption.NOFOLLOW_LINKS)) {
                folder.deleteFile(name);
            }
            if (claimed) {
                try (SeekableByteChannel out =
                        folder.newByteChannel(name, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE))) {
                    out.write(StandardCharsets.US_ASCII.encode(
                            ProcessHandle.current().pid() + "\n"));
                }
            }
        }
    }

    private boolean createFolder() throws IOException {
        if (!Files.isDirectory(locks)) {
            Files.createDirectories(locks);
        }
        try {
            Files.createDirectory(locks.resolve(FOLDER));
            return true;
        } catch (FileAlreadyExistsException present) {
            return false;
        }
    }

    private boolean hasFolder() {
        return Files.isDirectory(locks.resolve(FOLDER), LinkOption.NOFOLLOW_LINKS);
    }

    private Path file() {
        return locks.resolve(FOLDER).resolve(name);
    }
}
