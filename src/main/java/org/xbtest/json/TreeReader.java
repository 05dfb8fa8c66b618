package org.xbtest.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Builds the nodes of one file from Jackson's tokens. */
final class TreeReader {
    private static final JsonFactory TOLERANT = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                    JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .build();
    private static final char UNDECODABLE = 0xFFFD;
    private static final int HEXADECIMAL = 16;
    private static final int SHARED_TEXTS = 1000;

    private final Source source;
    private final Survey survey;
    private final JsonParser parser;
    /** A long sequence repeats a few words, which are then held once. */
    private final Map<String, String> texts = new HashMap<>();

    private TreeReader(Source source, Survey survey, JsonParser parser) {
        this.source = source;
        this.survey = survey;
        this.parser = parser;
    }

    static Node read(Source source, char[] text, int length) {
        Survey survey = new Survey(source, text, length);
        try (JsonParser parser = TOLERANT.createParser(text, 0, length)) {
            return new TreeReader(source, survey, parser).root();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node root() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw source.refusal(0, "it is empty; the least it must hold is {}");
            }
            if (!parser.isExpectedStartObjectToken()) {
                throw source.refusal(offset(), "its top level must be an object, in { }");
            }
            Node root = value(null, "", offset());
            requireEnd();
            survey.requireNoOddWordUpTo(Integer.MAX_VALUE - 1);
            return root;
        } catch (JsonProcessingException e) {
            int at = offsetOf(e);
            survey.requireNoOddWordUpTo(at);
            throw source.refusal(at, SyntaxCause.ofJackson(e.getOriginalMessage()));
        }
    }

    private void requireEnd() throws IOException {
        int end = offset();
        boolean more;
        try {
            more = parser.nextToken() != null;
        } catch (JsonProcessingException e) {
            more = true;
        }
        if (more) {
            throw source.refusal(end, "this } closes the top level, but more text follows it");
        }
    }

    private Node value(@Nullable Node parent, Object key, int start) throws IOException {
        Node node = new Node(source, parent, key, start);
        survey.requireNoOddWordUpTo(offset());
        switch (parser.currentToken()) {
            case START_OBJECT -> node.set(Node.Type.OBJECT, members(node));
            case START_ARRAY -> node.set(Node.Type.ARRAY, elements(node));
            case VALUE_NUMBER_INT -> node.set(Node.Type.NUMBER, integer(new BigInteger(parser.getText())));
            case VALUE_NUMBER_FLOAT -> node.set(Node.Type.NUMBER, new BigDecimal(parser.getText()));
            case VALUE_TRUE, VALUE_FALSE -> node.set(Node.Type.BOOLEAN, parser.getBooleanValue());
            case VALUE_NULL -> node.set(Node.Type.NULL, "null");
            default -> {
                if (survey.isHex(offset())) {
                    node.set(Node.Type.NUMBER, integer(new BigInteger(parser.getText(), HEXADECIMAL)));
                } else {
                    node.set(Node.Type.TEXT, text());
                }
            }
        }
        return node;
    }

    private Node[] members(Node object) throws IOException {
        List<Node> members = new ArrayList<>();
        Map<String, Node> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            int start = offset();
            String name = text();
            if (survey.isHex(start)) {
                throw source.refusal(start, "a member name needs quotes");
            }
            Node earlier = byName.get(name);
            if (earlier != null) {
                throw source.refusal(start, repeated(name, earlier));
            }
            parser.nextToken();
            if (name.equalsIgnoreCase("comment")) {
                parser.skipChildren();
            } else {
                Node member = value(object, name, start);
                members.add(member);
                byName.put(name, member);
            }
        }
        return members.toArray(Node.NO_CHILDREN);
    }

    private Node[] elements(Node array) throws IOException {
        List<Node> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(value(array, elements.size(), offset()));
        }
        return elements.toArray(Node.NO_CHILDREN);
    }

    private String text() throws IOException {
        String text = parser.getText();
        if (text.indexOf(UNDECODABLE) >= 0) {
            throw source.refusal(offset(), "this string has bytes that are not UTF-8; save the file as UTF-8");
        }
        if (texts.size() < SHARED_TEXTS) {
            texts.putIfAbsent(text, text);
        }
        return texts.getOrDefault(text, text);
    }

    private static String repeated(String name, Node earlier) {
        String how = name.equals(earlier.name())
                ? "is given twice; the first is"
                : "differs only in letter case from \"" + earlier.name() + "\"";
        return "member \"" + name + "\" " + how + " on line " + earlier.place().line();
    }

    private static Object integer(BigInteger value) {
        return value.bitLength() < Long.SIZE ? Long.valueOf(value.longValue()) : new BigDecimal(value);
    }

    private int offset() {
        return (int) Math.max(0, parser.currentTokenLocation().getCharOffset());
    }

    private int offsetOf(JsonProcessingException e) {
        JsonLocation location = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
        return (int) Math.max(0, location.getCharOffset());
    }
}
