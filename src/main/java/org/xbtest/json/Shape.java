package org.xbtest.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a schema says of one place in a file, with references and combinations followed. Not thread-safe. */
final class Shape {
    /** @param binding false for a part that holds only as one choice of several */
    private record Part(String file, JsonNode schema, boolean binding) {
        Part with(JsonNode inner) {
            return new Part(file, inner, binding);
        }
    }

    /** @param spelling the name as the schema has it */
    record Member(String spelling, Shape shape, boolean known) {}

    private static final int CACHED_MEMBERS = 256;

    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Member> members = new HashMap<>();
    private final Set<String> types = new LinkedHashSet<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> required = new ArrayList<>();
    private final List<JsonNode> choices = new ArrayList<>();
    private @Nullable Shape items;

    private Shape(List<Part> direct) {
        direct.forEach(this::include);
    }

    static Shape ofFile(String file) {
        return new Shape(List.of(new Part(file, SchemaFiles.tree(file), true)));
    }

    Set<String> types() {
        return types;
    }

    List<String> names() {
        return names;
    }

    List<String> required() {
        return required;
    }

    /** The values of {@code enum} and {@code const}. */
    List<JsonNode> choices() {
        return choices;
    }

    /** The nearest use of a keyword: beside a {@code $ref} before behind it. */
    JsonNode keyword(String name) {
        for (Part part : parts) {
            if (part.schema().has(name)) {
                return part.schema().get(name);
            }
        }
        return MissingNode.getInstance();
    }

    Shape items() {
        if (items == null) {
            items = new Shape(parts.stream()
                    .map(part -> part.with(part.schema().path("items")))
                    .toList());
        }
        return items;
    }

    Member member(String written) {
        return members.size() < CACHED_MEMBERS || members.containsKey(written)
                ? members.computeIfAbsent(written, this::lookUp)
                : lookUp(written);
    }

    /** The shape of a child node, by its key. */
    Shape of(Node child) {
        return child.key() instanceof Integer ? items() : member(child.name()).shape();
    }

    private Member lookUp(String written) {
        String spelling = names.stream()
                .filter(written::equalsIgnoreCase)
                .findFirst()
                .or(() -> Stream.of(written, written.toLowerCase(Locale.ROOT), written.toUpperCase(Locale.ROOT))
                        .filter(name -> parts.stream()
                                .anyMatch(part -> !listed(part, name).isEmpty()))
                        .findFirst())
                .orElse(written);
        List<Part> found = new ArrayList<>();
        for (Part part : parts) {
            List<JsonNode> listed = listed(part, spelling);
            JsonNode others = part.schema().path("additionalProperties");
            listed.forEach(schema -> found.add(part.with(schema)));
            if (listed.isEmpty() && others.isObject()) {
                found.add(part.with(others));
            }
        }
        return new Member(spelling, new Shape(found), !found.isEmpty());
    }

    private static List<JsonNode> listed(Part part, String name) {
        List<JsonNode> schemas = new ArrayList<>();
        if (part.schema().path("properties").has(name)) {
            schemas.add(part.schema().get("properties").get(name));
        }
        for (Map.Entry<String, JsonNode> pattern :
                part.schema().path("patternProperties").properties()) {
            if (Pattern.compile(pattern.getKey()).matcher(name).find()) {
                schemas.add(pattern.getValue());
            }
        }
        return schemas;
    }

    private void include(Part part) {
        JsonNode schema = part.schema();
        if (!schema.isObject()) {
            return;
        }
        parts.add(part);
        JsonNode type = schema.path("type");
        (type.isTextual() ? List.of(type) : type).forEach(name -> types.add(name.asText()));
        schema.path("enum").forEach(choices::add);
        if (schema.has("const")) {
            choices.add(schema.get("const"));
        }
        schema.path("properties").fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                names.add(name);
            }
        });
        if (part.binding()) {
            schema.path("required").forEach(name -> required.add(name.asText()));
        }
        if (schema.has("$ref")) {
            String[] address = schema.get("$ref").asText().split("#", 2);
            String file = address[0].isEmpty() ? part.file() : address[0];
            include(new Part(file, SchemaFiles.tree(file).at(address.length > 1 ? address[1] : ""), part.binding()));
        }
        schema.path("allOf").forEach(inner -> include(part.with(inner)));
        for (String keyword : List.of("anyOf", "oneOf")) {
            schema.path(keyword).forEach(inner -> include(new Part(part.file(), inner, false)));
        }
    }
}
