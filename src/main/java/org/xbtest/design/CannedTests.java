package org.xbtest.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.xbtest.json.Nearest;
import org.xbtest.message.Refusal;
import org.xbtest.message.Severity;

/** The pre-canned tests of a design: the JSON files in its {@code xbtest/test} folder. */
public final class CannedTests {
    private static final String SUFFIX = ".json";

    private CannedTests() {}

    /** Sorted. */
    public static List<String> names(Design design) {
        if (!Files.isDirectory(folder(design))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder(design))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : "" + e.getMessage();
            throw new Refusal(
                    DesignMessages.UNREADABLE_ROOT.with(folder(design), reason).as(Severity.FAILURE));
        }
    }

    /** The file of the test of that name, in any letter case. */
    public static Path find(Design design, String name) {
        List<String> names = names(design);
        return names.stream()
                .filter(name::equalsIgnoreCase)
                .min(Comparator.comparing(found -> !found.equals(name)))
                .map(found -> folder(design).resolve(found + SUFFIX))
                .orElseThrow(() -> new Refusal(DesignMessages.NO_SUCH_TEST
                        .with(name, names.isEmpty() ? "none" : String.join(", ", names))
                        .advise(Nearest.guess(name, names))));
    }

    private static Path folder(Design design) {
        return design.folder().resolve("xbtest/test");
    }
}
