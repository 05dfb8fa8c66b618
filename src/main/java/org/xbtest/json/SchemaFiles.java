package org.xbtest.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.serialization.NodeReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The files of {@code schemas/} on the class path. Reads them without an ObjectMapper, which is slow to start. */
final class SchemaFiles implements NodeReader {
    private static final JsonFactory STRICT = new JsonFactory();
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Map<String, JsonNode> TREES = new ConcurrentHashMap<>();

    /** Of an address only the file name counts, so none is ever opened. */
    static String text(String address) {
        String name = "/schemas/" + address.substring(address.lastIndexOf('/') + 1);
        try (InputStream in = Objects.requireNonNull(SchemaFiles.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(name, e);
        }
    }

    static JsonNode tree(String address) {
        return TREES.computeIfAbsent(address, name -> {
            try {
                return new SchemaFiles().readTree(text(name), InputFormat.JSON);
            } catch (IOException e) {
                throw new UncheckedIOException(name, e);
            }
        });
    }

    @Override
    public JsonNode readTree(String content, InputFormat format) throws IOException {
        try (JsonParser parser = STRICT.createParser(content)) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
            return value(parser);
        }
    }

    @Override
    public JsonNode readTree(InputStream content, InputFormat format) throws IOException {
        return readTree(new String(content.readAllBytes(), StandardCharsets.UTF_8), format);
    }

    private static JsonNode value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    String name = parser.currentName();
                    parser.nextToken();
                    object.set(name, value(parser));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(value(parser));
                }
                yield array;
            }
            case VALUE_NUMBER_INT -> NODES.numberNode(parser.getLongValue());
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDecimalValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            case VALUE_NULL -> NODES.nullNode();
            default -> NODES.textNode(parser.getText());
        };
    }
}
