package org.xbtest.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.result.Event;
import org.xbtest.result.Table;

class CsvFilesTest {
    @TempDir
    Path folder;

    @Test
    void quotesOnlyWhereItMustAndKeepsTextInert() {
        assertThat(CsvRow.of(List.of("a b", "", "1,5", "say \"x\"", "-1.5e-3", "=1+1", "@x", "two\nlines")))
                .isEqualTo("a b,,\"1,5\",\"say \"\"x\"\"\",-1.5e-3,'=1+1,'@x,two\\u000alines");
    }

    @Test
    void eachRowIsInTheFileAtOnceAndNamesStayInsideTheDirectory() throws IOException {
        Table table = new Table("../up.csv", List.of("n"), false);
        Path results = Files.createDirectory(folder.resolve("results"));
        try (CsvFiles files = new CsvFiles(results)) {
            files.on(0, new Event.TableOpened(table));
            files.on(0, new Event.RowAdded(table, List.of("1")));
            assertThat(Files.readString(results.resolve(".._up.csv"))).isEqualTo("n\n1\n");
        }
        assertThat(folder.toFile().list()).containsExactly("results");
        assertThat(results.resolve("RT")).doesNotExist();
    }

    @Test
    void anInterruptedWriterDoesNotCloseTheFileForTheOthers() throws IOException {
        try (LineFile file = new LineFile(folder.resolve("log"))) {
            Thread.currentThread().interrupt();
            try {
                file.append("one\n");
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
            file.append("two\n");
        }
        assertThat(folder.resolve("log")).hasContent("one\ntwo\n");
    }
}
