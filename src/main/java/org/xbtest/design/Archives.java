package org.xbtest.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.xbtest.json.JsonFile;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.message.Severity;

/** The designs under some root folders: the roots in order, and within a root by name. */
public final class Archives {
    private static final List<String> NEEDED_FILES = List.of(
            DesignReader.PDI, DesignReader.CARD_DEFINITION, DesignReader.USER_METADATA, DesignReader.BUILD_METADATA);

    private static @Nullable Archives builtIn;

    private final List<Path> roots;

    public Archives(List<Path> roots) {
        this.roots = roots.stream().distinct().toList();
    }

    /** The folders of AMD_XBTEST_LIBS, then the standard one. */
    public static Archives installed(String amdXbtestLibs, Path optAmdAved) {
        return listed(amdXbtestLibs).plus(new Archives(List.of(optAmdAved)));
    }

    /** The folders of AMD_XBTEST_LIBS alone. */
    public static Archives listed(String amdXbtestLibs) {
        List<Path> roots = new ArrayList<>();
        for (String entry : amdXbtestLibs.split(":")) {
            try {
                if (!entry.isEmpty()) {
                    roots.add(Path.of(entry));
                }
            } catch (InvalidPathException e) {
                throw new Refusal(DesignMessages.UNREADABLE_ROOT
                        .with(entry, e.getReason())
                        .as(Severity.FAILURE));
            }
        }
        return new Archives(roots);
    }

    /** The virtual designs that travel with the program. If that is a jar, it stays open. */
    public static synchronized Archives builtIn() {
        if (builtIn == null) {
            try {
                Path home = Path.of(Archives.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                Path top = Files.isDirectory(home)
                        ? home
                        : FileSystems.newFileSystem(home).getPath("/");
                builtIn = new Archives(List.of(top.resolve("card-defs")));
            } catch (IOException | URISyntaxException e) {
                throw new IllegalStateException("the program's own jar cannot be opened", e);
            }
        }
        return builtIn;
    }

    /** These roots, then the other's. */
    public Archives plus(Archives other) {
        return new Archives(Stream.concat(roots.stream(), other.roots.stream()).toList());
    }

    public List<Path> roots() {
        return roots;
    }

    /** The names of the folders that hold all the files of an archive. */
    public List<String> names() {
        return folders(note -> {}).stream()
                .filter(folder -> missingFile(folder).isEmpty())
                .map(Archives::name)
                .distinct()
                .toList();
    }

    /** The first design of that name; failing that, of that name in another letter case. A broken one is refused. */
    public Optional<Design> byName(String name, Consumer<Message> notes) {
        return folders(notes).stream()
                .filter(folder -> name(folder).equalsIgnoreCase(name))
                .min(Comparator.comparing(folder -> !name(folder).equals(name)))
                .map(folder -> DesignReader.read(folder, notes));
    }

    /** The first design with that logic UUID. Of the others, only the file that holds the UUID is read. */
    public Design byUuid(String uuid, Consumer<Message> notes) {
        String wanted = MetadataValues.uuid(uuid);
        List<Path> matches = new ArrayList<>();
        List<String> seen = new ArrayList<>();
        for (Path folder : folders(notes)) {
            unlessBroken(folder, Archives::uuidOf, notes).ifPresent(found -> {
                seen.add(name(folder) + " (" + found + ")");
                if (found.equals(wanted)) {
                    matches.add(folder);
                }
            });
        }
        String searched = "Searched: " + roots.stream().map(Path::toString).collect(Collectors.joining(", "));
        if (seen.isEmpty()) {
            throw new Refusal(DesignMessages.NO_DESIGNS.message().advise(searched + ". The card's UUID is " + wanted));
        }
        if (matches.isEmpty()) {
            throw new Refusal(DesignMessages.NO_MATCHING_DESIGN
                    .with("logic UUID", wanted)
                    .advise(searched + ". Designs seen: " + String.join(", ", seen)));
        }
        for (Path later : matches.subList(1, matches.size())) {
            notes.accept(DesignMessages.SHARED_UUID.with(matches.get(0), later, wanted));
        }
        return DesignReader.read(matches.get(0), notes);
    }

    /** Every design that can be read; each of the others gets a note. */
    public List<Design> all(Consumer<Message> notes) {
        return folders(notes).stream()
                .flatMap(folder -> unlessBroken(folder, sound -> DesignReader.read(sound, notes), notes).stream())
                .toList();
    }

    /** A folder that several links lead to is listed under each name, but once per name. */
    private List<Path> folders(Consumer<Message> notes) {
        Map<List<Object>, Path> folders = new LinkedHashMap<>();
        for (Path root : roots) {
            if (!Files.isDirectory(root)) {
                continue;
            }
            try (Stream<Path> entries = Files.list(root)) {
                for (Path folder : entries.filter(Files::isDirectory).sorted().toList()) {
                    folders.putIfAbsent(List.of(name(folder), folder.toRealPath()), folder);
                }
            } catch (IOException | UncheckedIOException e) {
                String reason = e instanceof AccessDeniedException ? "permission denied" : "" + e.getMessage();
                notes.accept(DesignMessages.UNREADABLE_ROOT.with(root, reason));
            }
        }
        return List.copyOf(folders.values());
    }

    private static <T> Optional<T> unlessBroken(Path folder, Function<Path, T> reader, Consumer<Message> notes) {
        Optional<String> missing = missingFile(folder);
        if (missing.isPresent()) {
            notes.accept(DesignMessages.BROKEN_ARCHIVE.with(folder, missing.get() + " is missing or out of reach"));
            return Optional.empty();
        }
        try {
            return Optional.of(reader.apply(folder));
        } catch (Refusal refusal) {
            notes.accept(DesignMessages.BROKEN_ARCHIVE.with(
                    folder, refusal.reasons().get(0).text()));
            return Optional.empty();
        }
    }

    private static Optional<String> missingFile(Path folder) {
        return NEEDED_FILES.stream()
                .filter(file -> !Files.isRegularFile(folder.resolve(file)))
                .findFirst();
    }

    private static String uuidOf(Path folder) {
        Node uuid = JsonFile.read(folder.resolve(DesignReader.BUILD_METADATA), DesignReader.BUILD_METADATA_KIND)
                .get("partition_metadata")
                .get("logic_uuid");
        if (!uuid.isText()) {
            throw MetadataValues.refusal(uuid, JsonMessages.MISSING_MEMBER.with(uuid.fileKind(), uuid.path()));
        }
        return MetadataValues.uuid(uuid.asText());
    }

    private static String name(Path folder) {
        return String.valueOf(folder.getFileName());
    }
}
