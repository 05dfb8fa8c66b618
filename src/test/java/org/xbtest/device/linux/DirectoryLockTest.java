package org.xbtest.device.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.device.linux.Host.CARD;
import static org.xbtest.device.linux.Host.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.device.Card;
import org.xbtest.device.CardException.Reason;
import org.xbtest.device.CardLock;

class DirectoryLockTest {
    private static final long PID = ProcessHandle.current().pid();

    private final Host host;
    private final Card card;
    private final Path note;

    DirectoryLockTest(@TempDir Path root) throws IOException {
        host = new Host(root);
        host.card(CARD);
        card = host.open(BarAccess.AUTO);
        note = root.resolve("run/lock/xbtest/0000:21:00.0.claim");
    }

    @AfterEach
    void close() {
        card.close();
    }

    @Test
    void aSecondOwnerIsRefusedUntilTheFirstClosesItsCard() {
        try (Card other = host.open(BarAccess.AUTO)) {
            other.lock().noteClaim(true);
            assertRefused(card::lock, Reason.BUSY, "process " + PID);
        }
        card.lock();
    }

    @Test
    void theLockDiesWithItsProcess() throws Exception {
        Process owner =
                new ProcessBuilder("flock", "--no-fork", host.file(CARD, "").toString(), "cat").start();
        try {
            owner.getOutputStream().write('x');
            owner.getOutputStream().flush();
            assertThat(owner.getInputStream().read()).isEqualTo('x');
            assertRefused(card::lock, Reason.BUSY, "in use");
        } finally {
            owner.destroyForcibly().waitFor();
        }
        card.lock();
    }

    @Test
    void aClaimThatWasNeverWithdrawnIsAbandoned() throws IOException {
        CardLock first = card.lock();
        first.noteClaim(true);
        assertThat(first.abandoned()).isFalse();
        first.close();
        first.noteClaim(false);
        assertThat(note).hasContent(PID + "\n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(note.getParent())))
                .isEqualTo("rwxrwxrwx");
        try (CardLock second = card.lock()) {
            assertThat(second.abandoned()).isTrue();
            second.noteClaim(true);
            second.noteClaim(false);
        }
        assertThat(card.lock().abandoned()).isFalse();
    }

    @Test
    void aLinkInTheNotesPlaceIsReplacedNotFollowed() throws IOException {
        host.write("precious", "keep");
        Files.createDirectories(note.getParent());
        Files.createSymbolicLink(note, host.root().resolve("precious"));
        CardLock lock = card.lock();
        lock.noteClaim(true);
        assertThat(lock.abandoned()).isFalse();
        assertThat(host.root().resolve("precious")).hasContent("keep");
        assertThat(note).hasContent(PID + "\n");
    }

    @Test
    void aLinkInTheFoldersPlaceIsNotFollowed() throws IOException {
        Path elsewhere = Files.createDirectory(host.root().resolve("elsewhere"));
        Files.createDirectories(host.root().resolve("run/lock"));
        Files.createSymbolicLink(note.getParent(), elsewhere);
        card.lock().noteClaim(true);
        assertThat(elsewhere).isEmptyDirectory();
    }

    @Test
    void aNoteThatCannotBeWrittenIsNoError() throws IOException {
        host.write("run", "not a directory");
        card.lock().noteClaim(true);
        assertThat(Files.exists(note)).isFalse();
    }
}
