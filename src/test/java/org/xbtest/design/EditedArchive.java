package org.xbtest.design;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.xbtest.testing.SharedFiles;

/** A copy of the dual_mac archive whose members a test can change. */
public record EditedArchive(Path folder) {
    private static final ObjectMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    public static EditedArchive at(Path folder) throws IOException {
        Path original = SharedFiles.archives().resolve("dual_mac");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(original.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
            }
        }
        return new EditedArchive(folder);
    }

    /** Sets the member at a JSON pointer, whose first step says which file it is in; {@code -} removes it. */
    public EditedArchive set(String pointer, String value) throws IOException {
        Path file = folder.resolve(
                switch (pointer.split("/")[1]) {
                    case "device" -> DesignReader.CARD_DEFINITION;
                    case "definition", "build_info" -> DesignReader.USER_METADATA;
                    default -> DesignReader.BUILD_METADATA;
                });
        JsonNode root = JSON.readTree(Files.readString(file));
        JsonPointer path = JsonPointer.compile(pointer);
        ObjectNode parent = (ObjectNode) root.at(path.head());
        if (value.equals("-")) {
            parent.remove(path.last().getMatchingProperty());
        } else {
            parent.set(path.last().getMatchingProperty(), JSON.readTree(value));
        }
        Files.writeString(file, root.toPrettyString());
        return this;
    }

    Design read() {
        return DesignReader.read(folder, note -> {});
    }
}
