package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.testing.Processes;
import org.xbtest.testing.Running;

/** A copy of the launcher, with stand-ins for Maven and Java. */
class LauncherTest {
    @TempDir
    Path folder;

    private Path home;
    private Path source;
    private Processes processes;

    @BeforeEach
    void copyCheckout() throws IOException {
        home = folder.toRealPath().resolve("check out");
        source = Files.createFile(
                Files.createDirectories(home.resolve("src/main")).resolve("Main.java"));
        Files.createFile(home.resolve("pom.xml"));
        Files.copy(Path.of("xbtest"), home.resolve("xbtest"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("link"), home.resolve("xbtest"));
        standIn("mvn", """
                test -f pom.xml || exit 9
                for word; do case $word in -Dbuild.folder=*) out=${word#*=} ;; esac; done
                echo chatter; mkdir -p "$out"; echo jar >"$out/xbtest.jar"
                """);
        standIn("java", "printf '%s\\n' \"pid $$\" \"in $(pwd -P)\" \"locale $LC_ALL\" \"$@\"; exit 7");
        processes = new Processes(folder)
                .with("PATH", folder.resolve("bin") + ":/usr/bin:/bin")
                .with("JAVA_HOME", "");
    }

    @AfterEach
    void stop() {
        processes.close();
    }

    private void standIn(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private Running launch(int status, String... arguments) {
        Running running = processes.command(
                Stream.concat(Stream.of("./link"), Stream.of(arguments)).toList());
        assertThat(running.awaitExit().status()).as(running.stderr()).isEqualTo(status);
        return running;
    }

    private void editSource() throws IOException {
        Instant built = Files.getLastModifiedTime(home.resolve("target/launcher/xbtest.jar"))
                .toInstant();
        Files.setLastModifiedTime(source, FileTime.from(built.plusSeconds(1)));
    }

    @Test
    void buildsOnFirstUseAndAfterAChangeAndSaysSoOnStderr() throws IOException {
        Running first = launch(7);
        assertThat(first.stderr()).startsWith("xbtest: building").hasLineCount(1);
        assertThat(first.stdout()).doesNotContain("building", "chatter");
        assertThat(launch(7).stderr()).isEmpty();
        editSource();
        assertThat(launch(7).stderr()).startsWith("xbtest: building");
    }

    @Test
    void becomesJavaInTheCallersFolderWithTheArgumentsIntact() throws IOException {
        Running run = launch(7, "-j", "my *.json", "");
        assertThat(run.stdout().lines().toList())
                .startsWith("pid " + run.pid(), "in " + folder.toRealPath())
                .endsWith("-jar", home + "/target/launcher/xbtest.jar", "-j", "my *.json", "");
    }

    @Test
    void aFailedBuildNeverRunsTheOldProgram() throws IOException {
        launch(7);
        editSource();
        standIn("mvn", "echo cannot compile; exit 1");
        Running failed = launch(1);
        assertThat(failed.stderr()).contains("cannot compile", "the build failed");
        assertThat(failed.stdout()).isEmpty();
        launch(2, "--detailed-exit-codes");
    }

    @Test
    void missingJavaIsASetUpFault() {
        processes.with("JAVA_HOME", folder.resolve("nowhere").toString());
        assertThat(launch(2, "--detailed-exit-codes").stderr()).contains("JAVA_HOME");
    }

    @Test
    void pathsAreUtf8InTheCLocale() {
        processes.with("LC_ALL", "C");
        assertThat(launch(7).stdout()).contains("locale C.UTF-8");
    }
}
