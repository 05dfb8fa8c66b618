package org.xbtest.sim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.xbtest.design.Design;

/** Installs the designs of the served cards where a host looks for them. */
final class ArchiveCopies {
    private static final List<String> FOLDERS = List.of("xbtest/metadata", "xbtest/test");

    private ArchiveCopies() {}

    static void install(SimRoot root, List<Design> designs) throws IOException {
        Path library = root.folder("opt", "amd", "aved");
        Map<Path, Design> byTarget = new LinkedHashMap<>();
        for (Design design : designs) {
            Path target = library.resolve(design.name()).normalize();
            Design other = byTarget.put(target, design);
            if (!library.equals(target.getParent())
                    || (other != null && !other.uuid().equals(design.uuid()))) {
                throw new BadSimSetup("Cannot install the design \"" + design.name()
                        + "\": each design needs a folder name of its own. Rename " + design.folder() + ".");
            }
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !SimRoot.isOurs(target) && !isAt(design, target)) {
                throw root.refusal(target + " was not made by xbtest sim");
            }
        }
        removeOldCopies(library, designs);
        for (Map.Entry<Path, Design> copy : byTarget.entrySet()) {
            if (!isAt(copy.getValue(), copy.getKey())) {
                copy(copy.getValue().folder(), copy.getKey());
            }
        }
    }

    private static boolean isAt(Design design, Path folder) throws IOException {
        return Files.exists(folder) && Files.isSameFile(folder, design.folder());
    }

    private static void removeOldCopies(Path library, List<Design> designs) throws IOException {
        for (Path folder : list(library)) {
            boolean stale = SimRoot.isOurs(folder);
            for (Design design : designs) {
                stale &= !isAt(design, folder);
            }
            if (stale) {
                SimRoot.empty(folder);
                Files.delete(folder.resolve(SimRoot.MARKER));
                Files.delete(folder);
            }
        }
    }

    private static void copy(Path source, Path target) throws IOException {
        Files.createFile(Files.createDirectory(target).resolve(SimRoot.MARKER));
        // The bitstream must exist but is never opened, and a real one is large.
        Files.createFile(target.resolve("design.pdi"));
        for (String name : FOLDERS) {
            Path folder = Files.createDirectories(target.resolve(name));
            for (Path file : list(source.resolve(name))) {
                if (Files.isRegularFile(file)) {
                    Files.write(folder.resolve(String.valueOf(file.getFileName())), Files.readAllBytes(file));
                }
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
