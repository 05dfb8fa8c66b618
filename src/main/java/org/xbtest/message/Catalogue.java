package org.xbtest.message;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The files of {@code messages/}: one per ID prefix, each read when it is first needed. */
public final class Catalogue {
    private static final List<String> PREFIXES =
            List.of("CMN", "DBG", "DMA", "ETH", "GEN", "ITF", "JPR", "MEM", "MGT", "MIO", "MSG", "P2P", "PWR", "VER");
    private static final int PREFIX_LENGTH = 3;
    private static final Map<String, Map<String, Definition>> FILES = new ConcurrentHashMap<>();

    private Catalogue() {}

    /** Looks an ID up, in any letter case. */
    public static Optional<Definition> find(String id) {
        String code = id.toUpperCase(Locale.ROOT);
        String prefix = code.substring(0, Math.min(PREFIX_LENGTH, code.length()));
        return PREFIXES.contains(prefix) ? Optional.ofNullable(file(prefix).get(code)) : Optional.empty();
    }

    /** Every definition, sorted by ID. */
    public static List<Definition> all() {
        return PREFIXES.stream()
                .flatMap(prefix -> file(prefix).values().stream())
                .toList();
    }

    private static Map<String, Definition> file(String prefix) {
        return FILES.computeIfAbsent(prefix, Catalogue::read);
    }

    private static Map<String, Definition> read(String prefix) {
        String name = "/messages/" + prefix.toLowerCase(Locale.ROOT) + ".json";
        Map<String, Definition> definitions = new TreeMap<>();
        try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream(name), name);
                JsonParser parser = new JsonFactory().createParser(in)) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String id = parser.currentName();
                Map<String, String> members = new HashMap<>();
                parser.nextToken();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    parser.nextToken();
                    members.put(parser.currentName(), parser.getText());
                }
                definitions.put(id, new Definition(id, members));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(name, e);
        }
        return definitions;
    }
}
