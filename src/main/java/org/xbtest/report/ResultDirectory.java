package org.xbtest.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.result.IoCause;

/** Makes the directory that a run writes into. It deletes nothing but earlier results, and only when told to. */
public final class ResultDirectory {
    public static final String FULL_LOG = "xbtest.log";
    public static final String SUMMARY_LOG = "summary.log";

    private static final List<List<String>> MARKS =
            List.of(List.of(FULL_LOG, SUMMARY_LOG), List.of("common.log", "common_summary.log"));
    /** That of {@code <card>/<test>/xbtest.log}. */
    private static final int DEEPEST_LOG = 3;

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss", Locale.ROOT);

    private ResultDirectory() {}

    /** A new {@code xbtest_logs/<time><suffix>}; a second run in the same second gets a number after it. */
    public static Path createDefault(Path workingDirectory, String suffix, Consumer<Message> notes) {
        Path parent = workingDirectory.resolve("xbtest_logs");
        String name = STAMP.format(LocalDateTime.now(ZoneId.systemDefault())) + suffix.replace('/', '_');
        Path path = parent.resolve(name);
        for (int twin = 2; !create(path); twin++) {
            path = parent.resolve(name + "_" + twin);
        }
        notes.accept(ReportMessages.CREATING_DIRECTORY.with(path));
        return path;
    }

    /** @param inUse paths that the run needs, which emptying must not take with it */
    public static Path createNamed(Path path, boolean reuse, List<Path> inUse, Consumer<Message> notes) {
        if (create(path)) {
            notes.accept(ReportMessages.CREATING_DIRECTORY.with(path));
            return path;
        }
        if (!Files.isDirectory(path)) {
            throw new Refusal(ReportMessages.DIRECTORY_IS_A_FILE.with(path));
        }
        if (!reuse) {
            throw new Refusal(ReportMessages.DIRECTORY_EXISTS
                    .with(path)
                    .advise("Name another one, or add -f to replace its results."));
        }
        try (Stream<Path> listing = Files.list(path)) {
            List<Path> content = listing.filter(
                            entry -> !entry.getFileName().toString().startsWith("."))
                    .toList();
            requireDisposable(path, content, inUse);
            notes.accept(ReportMessages.EMPTYING_DIRECTORY.with(path));
            for (Path entry : content) {
                deleteTree(entry);
            }
        } catch (IOException e) {
            Object culprit = e instanceof FileSystemException known && known.getFile() != null ? known.getFile() : path;
            throw new Refusal(ReportMessages.CANNOT_DELETE.with(culprit, IoCause.of(e)));
        }
        return path;
    }

    private static void requireDisposable(Path path, List<Path> content, List<Path> inUse) throws IOException {
        if (content.isEmpty()) {
            return;
        }
        if (Files.isSymbolicLink(path.normalize())) {
            throw new Refusal(ReportMessages.WILL_NOT_EMPTY.with(path, "it is a symbolic link"));
        }
        if (MARKS.stream()
                .noneMatch(mark -> mark.stream()
                        .allMatch(name -> Files.isRegularFile(path.resolve(name), LinkOption.NOFOLLOW_LINKS)))) {
            throw new Refusal(ReportMessages.WILL_NOT_EMPTY.with(path, "it does not hold xbtest results"));
        }
        Path real = path.toRealPath();
        if (isLive(real)) {
            throw new Refusal(ReportMessages.WILL_NOT_EMPTY.with(path, "another run is still writing to it"));
        }
        for (Path needed : inUse) {
            // The copy of the test file is written again, so running it a second time loses nothing.
            if (Files.isRegularFile(needed) || Files.isDirectory(needed)) {
                Path target = needed.toRealPath();
                if (target.startsWith(real) && !target.equals(real.resolve("test.json"))) {
                    throw new Refusal(ReportMessages.WILL_NOT_EMPTY.with(path, "this run needs " + needed));
                }
            }
        }
    }

    private static boolean isLive(Path directory) throws IOException {
        try (Stream<Path> logs = Files.find(
                directory,
                DEEPEST_LOG,
                (file, attributes) ->
                        attributes.isRegularFile() && file.toString().endsWith(".log"))) {
            return logs.anyMatch(LiveMark::isSet);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** @return false if the name is taken */
    private static boolean create(Path path) {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try {
            Path parent = path.toAbsolutePath().getParent();
            if (parent != null && !Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Files.createDirectory(path);
            return true;
        } catch (IOException e) {
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                return false;
            }
            throw new Refusal(ReportMessages.CANNOT_CREATE_DIRECTORY.with(path, IoCause.of(e)));
        }
    }

    /** A link is deleted as a link; the walk does not enter it. */
    private static void deleteTree(Path root) throws IOException {
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                Files.delete(file);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path directory, @Nullable IOException error) throws IOException {
                Files.delete(directory);
                return FileVisitResult.CONTINUE;
            }
        });
    }
}
