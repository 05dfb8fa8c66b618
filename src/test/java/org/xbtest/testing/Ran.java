package org.xbtest.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a run left behind. */
public record Ran(int status, String console, Path directory) {
    /** The lines of xbtest.log; of the console if there is no log. */
    public List<String> log() {
        return Files.exists(directory.resolve("xbtest.log"))
                ? file("xbtest.log")
                : console.lines().toList();
    }

    /** The log lines with this ID. */
    public List<String> lines(String id) {
        return log().stream()
                .filter(line -> line.matches("[^:]* :: " + id + " :: .*"))
                .toList();
    }

    /** The IDs of all ERROR and FAILURE lines. */
    public Set<String> errorIds() {
        return log().stream()
                .filter(line -> line.startsWith("ERROR") || line.startsWith("FAILURE"))
                .map(line -> line.split(" :: ")[1])
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public List<String> file(String name) {
        try {
            return Files.readAllLines(directory.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One column of a CSV file, without its header. */
    public List<String> column(String name, String column) {
        List<String> rows = file(name);
        int index = List.of(rows.get(0).split(",")).indexOf(column);
        assertThat(index).as("column %s of %s", column, name).isNotNegative();
        return rows.stream().skip(1).map(row -> row.split(",", -1)[index]).toList();
    }

    /** Shows the errors when the status is another one. */
    public Ran exits(int expected) {
        assertThat(status)
                .as(() -> log().stream()
                        .filter(line -> line.matches("(ERROR|FAILURE|CRIT).*"))
                        .limit(12)
                        .collect(Collectors.joining("\n", "exit status after\n", "\n")))
                .isEqualTo(expected);
        return this;
    }
}
