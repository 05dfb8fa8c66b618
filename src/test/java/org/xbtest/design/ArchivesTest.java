package org.xbtest.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.json.JsonFile;
import org.xbtest.message.Message;
import org.xbtest.testing.SharedFiles;

class ArchivesTest {
    private static final String DUAL_MAC = "11727e228b83362eb6f14ace26b5742f";

    private final List<Message> notes = new ArrayList<>();

    @TempDir
    Path root;

    private static Archives shared() {
        return new Archives(List.of(SharedFiles.archives()));
    }

    @Test
    void matchesAUuidInAnySpellingAndIgnoresPlainFiles() {
        assertThat(shared().byUuid("11727E22-8B83-362E-B6F1-4ACE26B5742F", notes::add)
                        .name())
                .isEqualTo("dual_mac");
        assertThat(shared().names()).containsExactly("dual_mac", "v80");
        assertThat(notes).isEmpty();
    }

    @Test
    void noMatchSaysWhereItLookedAndWhatItSaw() {
        assertThatThrownBy(() -> shared().byUuid("00", notes::add))
                .hasMessageContainingAll("GEN_029", SharedFiles.archives().toString(), "v80", DUAL_MAC);
        assertThatThrownBy(() -> new Archives(List.of(root.resolve("none"))).byUuid("00", notes::add))
                .hasMessageContainingAll("ITF_108", "none");
    }

    @Test
    void theFirstOfTwoWithOneUuidWinsWithAWarning() throws IOException {
        EditedArchive.at(root.resolve("mine"));
        assertThat(new Archives(List.of(root))
                        .plus(shared())
                        .byUuid(DUAL_MAC, notes::add)
                        .name())
                .isEqualTo("mine");
        assertThat(notes).extracting(Message::id).containsExactly("ITF_902");
    }

    @Test
    void brokenFoldersAreSkippedWithANote() throws IOException {
        Files.createDirectory(root.resolve("empty"));
        EditedArchive.at(root.resolve("nameless")).set("/partition_metadata/logic_uuid", "-");
        Archives archives = new Archives(List.of(root)).plus(shared());
        assertThat(archives.byUuid(DUAL_MAC, notes::add).name()).isEqualTo("dual_mac");
        assertThat(archives.all(notes::add)).extracting(Design::name).containsExactly("dual_mac", "v80");
        assertThat(notes).extracting(Message::id).hasSize(4).containsOnly("ITF_107");
    }

    @Test
    void aBrokenMatchIsRefusedRatherThanPassedOver() throws IOException {
        EditedArchive.at(root.resolve("mine")).set("/device/runtime", "-");
        assertThatThrownBy(() -> new Archives(List.of(root)).plus(shared()).byUuid(DUAL_MAC, notes::add))
                .hasMessageContaining("ITF_044");
    }

    @Test
    void theVariableComesBeforeTheStandardFolder() {
        assertThat(Archives.installed(":a::b", root).roots()).containsExactly(Path.of("a"), Path.of("b"), root);
    }

    @Test
    void builtInDesignsAreReadWithoutANote() {
        assertThat(Archives.builtIn().all(notes::add))
                .hasSameSizeAs(Archives.builtIn().names());
        assertThat(notes).isEmpty();
    }

    @Test
    void findsDesignsAndTestsByNameInsideAJar() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(root.resolve("a.jar"), Map.of("create", "true"))) {
            EditedArchive.at(jar.getPath("/card-defs/packed"));
            Archives archives = new Archives(List.of(jar.getPath("/card-defs")));
            Design design = archives.byName("PACKED", notes::add).orElseThrow();
            assertThat(archives.byName("../card-defs/packed", notes::add)).isEmpty();
            assertThat(CannedTests.names(design)).containsExactly("gt_mac", "memory", "mmio", "power", "verify");
            assertThat(JsonFile.read(CannedTests.find(design, "GT_MAC"), "test file")
                            .mentions("testcases"))
                    .isTrue();
            assertThatThrownBy(() -> CannedTests.find(design, "gtmac"))
                    .hasMessageContainingAll("GEN_030", "Did you mean \"gt_mac\"?");
        }
    }
}
