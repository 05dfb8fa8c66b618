package org.xbtest.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** What the schemas tell a person or an editor. It comes from the files that do the checking, so it cannot go stale. */
public final class SchemaDocs {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private SchemaDocs() {}

    /** @param allowed the type, the range or the choices, and the default */
    public record Member(String path, String allowed, String description) {}

    /** The schema of a whole test file as one document, with {@code comment} allowed in every object. */
    public static String bundle(List<String> testCases) {
        return whole(testCases).toPrettyString() + "\n";
    }

    /** One schema file as it is. */
    public static String text(String name) {
        return SchemaFiles.text(name + ".json");
    }

    /** Every member at or below a path of the test file, given as its parent and its name. */
    public static List<Member> members(List<String> testCases, String parent, String name) {
        List<Member> members = new ArrayList<>();
        list(
                name,
                whole(testCases)
                        .path("properties")
                        .path(parent)
                        .path("properties")
                        .path(name),
                members);
        return members;
    }

    private static ObjectNode whole(List<String> testCases) {
        ObjectNode root = inline("test-file.json", SchemaFiles.tree("test-file.json"));
        ObjectNode cases = root.withObject("/properties/testcases").put("additionalProperties", false);
        testCases.forEach(name ->
                cases.withObject("/properties").set(name, inline(name + ".json", SchemaFiles.tree(name + ".json"))));
        allowComments(cases);
        return NODES.objectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", "xbtest test file")
                .setAll(root);
    }

    /** A copy with every reference replaced by what it points to. */
    private static ObjectNode inline(String file, JsonNode schema) {
        ObjectNode copy = NODES.objectNode();
        if (schema.has("$ref")) {
            String[] address = schema.path("$ref").asText().split("#", -1);
            String other = address[0].isEmpty() ? file : address[0];
            copy.setAll(inline(other, SchemaFiles.tree(other).at(address.length > 1 ? address[1] : "")));
        }
        for (Map.Entry<String, JsonNode> keyword : schema.properties()) {
            String name = keyword.getKey();
            JsonNode value = keyword.getValue();
            switch (name) {
                case "$ref", "$id", "$schema", "$defs" -> {}
                case "properties", "patternProperties" ->
                    value.properties()
                            .forEach(member -> copy.withObjectProperty(name)
                                    .set(member.getKey(), inline(file, member.getValue())));
                case "allOf", "anyOf", "oneOf" ->
                    value.forEach(part -> copy.withArrayProperty(name).add(inline(file, part)));
                case "items", "additionalProperties" -> copy.set(name, value.isObject() ? inline(file, value) : value);
                default -> copy.set(name, value);
            }
        }
        if (copy.path("type").asText().equals("object")) {
            allowComments(copy);
        }
        return copy;
    }

    private static void allowComments(ObjectNode object) {
        object.withObjectProperty("properties").putObject("comment").put("description", "Ignored.");
    }

    private static void list(String path, JsonNode schema, List<Member> members) {
        if (!path.endsWith("[]")) {
            members.add(
                    new Member(path, allowed(schema), schema.path("description").asText()));
        }
        children(path, schema, members);
    }

    private static void children(String path, JsonNode schema, List<Member> members) {
        // Siblings with one schema, such as the four lanes, are described once.
        Map<JsonNode, List<String>> alike = new LinkedHashMap<>();
        BiConsumer<String, JsonNode> add = (name, child) ->
                alike.computeIfAbsent(child, key -> new ArrayList<>()).add(name);
        schema.path("patternProperties").forEach(child -> add.accept("<index>", child));
        if (schema.path("additionalProperties").isObject()) {
            add.accept("<name>", schema.path("additionalProperties"));
        }
        schema.path("properties").properties().stream()
                .filter(member -> !member.getKey().equals("comment"))
                .forEach(member -> add.accept(member.getKey(), member.getValue()));
        alike.forEach((child, names) -> list(
                path + "." + (names.size() == 1 ? names.get(0) : "{" + String.join("|", names) + "}"), child, members));
        schema.path("allOf").forEach(part -> children(path, part, members));
        if (schema.has("items")) {
            list(path + "[]", schema.path("items"), members);
        }
    }

    private static String allowed(JsonNode schema) {
        StringJoiner text = new StringJoiner(", ");
        if (schema.has("enum")) {
            schema.path("enum").forEach(choice -> text.add(choice.asText()));
        } else if (schema.has("minimum") && schema.has("maximum")) {
            text.add(schema.path("type").asText() + " " + schema.path("minimum") + " to " + schema.path("maximum"));
        } else {
            text.add(schema.path("type").asText());
        }
        return text + (schema.has("default") ? "; default " + schema.path("default") : "");
    }
}
