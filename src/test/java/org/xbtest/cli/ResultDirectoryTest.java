package org.xbtest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;

class ResultDirectoryTest {
    @TempDir
    Path folder;

    private Ran verify(String more) {
        return new Lab(folder).run(("-d sim -c verify " + more).split(" "));
    }

    private Path keep(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), "{}");
    }

    @Test
    void eachRunGetsItsOwnStampedDirectory() {
        verify("-F").exits(0);
        verify("-F").exits(0);
        assertThat(folder.resolve("xbtest_logs").toFile().list())
                .hasSize(2)
                .allMatch(name -> name.matches("\\d{4}-\\d\\d-\\d\\d_\\d\\d-\\d\\d-\\d\\d_sim(_2)?"));
    }

    @Test
    void noLogWritesNothing() {
        assertThat(verify("-LF").exits(0).lines("GEN_024")).hasSize(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void makesParentsAndCopiesTheTestFile() {
        Path results = verify("-l a/b/c").exits(0).directory();
        assertThat(results.resolve("test.json"))
                .hasSameBinaryContentAs(Path.of("card-defs/sim/xbtest/test/verify.json"));
        assertThat(results.resolve("summary.log")).isNotEmptyFile();
    }

    @Test
    void earlierResultsGoOnlyWithForce() throws IOException {
        verify("-l out").exits(0);
        Path old = keep("out/RT/old.csv");
        Path hidden = keep("out/.notes");
        assertThat(verify("-l out").exits(1).console()).contains("ITF_147");
        assertThat(old).exists();
        assertThat(verify("-l out -f").exits(0).lines("GEN_024")).hasSize(1);
        assertThat(old).doesNotExist();
        assertThat(hidden).exists();
    }

    @ParameterizedTest
    @CsvSource({"thesis, ITF_926", "., ITF_926", "thesis/xbtest.log, ITF_148", "thesis/xbtest.log/below, ITF_079"})
    void forceLeavesForeignFilesAlone(String path, String id) throws IOException {
        Path file = keep("thesis/xbtest.log");
        assertThat(verify("-f -l " + path).exits(1).console()).contains(id);
        assertThat(file).hasContent("{}");
    }

    @Test
    void forceFollowsNoLink() throws IOException {
        Path outside = keep("elsewhere/data");
        Path results = verify("-l out").exits(0).directory();
        Path inner = Files.createSymbolicLink(results.resolve("link"), outside.getParent());
        Files.createSymbolicLink(folder.resolve("latest"), results);
        for (String spelling : List.of("latest", "latest/", "latest/.")) {
            assertThat(verify("-f -l " + spelling).exits(1).console()).contains("ITF_926");
        }
        assertThat(inner).isSymbolicLink();
        verify("-f -l out").exits(0);
        assertThat(inner).doesNotExist();
        assertThat(outside).exists();
    }

    @Test
    void forceSparesTheFilesThatTheRunWasGiven() throws IOException {
        Path results = verify("-l out").exits(0).directory();
        Path definition =
                Files.copy(Path.of("card-defs/sim/xbtest/metadata/xbtest_pfm_def.json"), results.resolve("card.json"));
        Path test = keep("out/mine.json");
        assertThat(verify("-f -l out -e out/card.json").exits(1).console()).contains("ITF_926");
        assertThat(new Lab(folder)
                        .run("-d", "sim", "-j", "out/mine.json", "-f", "-l", "out")
                        .exits(1)
                        .console())
                .contains("ITF_926");
        assertThat(definition).exists();
        assertThat(test).exists();
    }

    @Test
    void theCopyOfTheTestFileCanBeRunAgainInPlace() {
        verify("-l out").exits(0);
        new Lab(folder)
                .run("-d", "sim", "-j", "out/test.json", "-f", "-l", "out")
                .exits(0);
        assertThat(folder.resolve("out/test.json")).isNotEmptyFile();
    }
}
