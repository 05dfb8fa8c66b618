package org.xbtest.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId;

/** Turns each of the validator's errors into one message, and rejects the node at fault. */
final class SchemaErrors {
    private static final int LONGEST_VALUE_SHOWN = 80;
    /** Bounds that come from the width of a type, not from the meaning of a member. */
    private static final Set<String> TYPE_MAXIMA = Set.of("", "4294967295", "9223372036854775807");

    private static final Map<String, String> TYPE_WORDS = Map.of(
            "object", "an object",
            "array", "an array",
            "string", "a string",
            "integer", "a whole number",
            "number", "a number",
            "boolean", "true or false");

    private final Node root;
    private final Shape rootShape;
    private final Problems problems;

    SchemaErrors(Node root, Shape rootShape, Problems problems) {
        this.root = root;
        this.rootShape = rootShape;
        this.problems = problems;
    }

    void report(Error error) {
        Node node = root;
        Shape shape = rootShape;
        NodePath location = error.getInstanceLocation();
        for (int i = 0; i < location.getNameCount(); i++) {
            Object step = location.getElement(i);
            node = step instanceof Integer index ? node.children()[index] : member(node, step.toString());
            shape = shape.of(node);
        }
        switch (error.getKeyword()) {
            case "required" -> {
                problems.add(node, missing(node, error.getProperty()));
                node.reject();
            }
            case "additionalProperties", "propertyNames" -> unknown(member(node, error.getProperty()), shape);
            case "unevaluatedProperties" -> {
                // Where one part of an allOf fails, the validator also lists all of that part's good members.
                if (!shape.member(error.getProperty()).known()) {
                    unknown(member(node, error.getProperty()), shape);
                }
            }
            default -> rejectOnce(node, describe(error, node, shape));
        }
    }

    static String wholeNumbers(Shape shape) {
        return "a whole number from " + shape.keyword("minimum").asText("0") + " to "
                + shape.keyword("maximum").asText(Long.toString(Long.MAX_VALUE));
    }

    private void rejectOnce(Node node, Message message) {
        if (!node.isRejected()) {
            problems.add(node, message);
            node.reject();
        }
    }

    private void unknown(Node member, Shape parent) {
        Message message = JsonMessages.UNKNOWN_MEMBER.with(member.fileKind(), member.path());
        String guess = Nearest.guess(member.name(), parent.names());
        String stated = parent.keyword("x-allowed").asText();
        boolean useStated = guess.isEmpty() && !stated.isEmpty();
        rejectOnce(
                member,
                message.advise(useStated ? "Allowed: " + stated : Nearest.advice(member.name(), parent.names())));
    }

    private static Message describe(Error error, Node node, Shape shape) {
        NodePath route = error.getEvaluationPath();
        if (route.contains("anyOf") || route.contains("oneOf")) {
            return badValue(node, shape, error).advise(Nearest.guess(shown(node), choices(shape)));
        }
        return switch (error.getKeyword()) {
            case "type" -> wrongType(node, shape);
            case "enum", "const" ->
                JsonMessages.NOT_IN_SET
                        .with(shown(node), node.path(), String.join(", ", choices(shape)))
                        .advise(Nearest.guess(shown(node), choices(shape)));
            case "minimum", "exclusiveMinimum" -> outOfRange(JsonMessages.TOO_LOW, node, shape);
            case "maximum", "exclusiveMaximum" -> outOfRange(JsonMessages.TOO_HIGH, node, shape);
            case "minItems" -> tooFewElements(node, error);
            case "maxItems", "maxProperties" ->
                JsonMessages.LIST_TOO_LONG.with(node.children().length, node.path(), error.getSchemaNode());
            case "minProperties" ->
                missing(node, "<member>")
                        .advise("It needs at least " + error.getSchemaNode()
                                + (shape.names().isEmpty() ? "" : " of: " + String.join(", ", shape.names())));
            default -> badValue(node, shape, error);
        };
    }

    private static Message missing(Node object, String name) {
        return JsonMessages.MISSING_MEMBER.with(
                object.fileKind(), object.get(name).path());
    }

    private static Message tooFewElements(Node node, Error error) {
        if (node.children().length > 0) {
            String allowed = "at least " + error.getSchemaNode() + " elements";
            return JsonMessages.BAD_VALUE.with(node.fileKind(), shown(node), node.path(), allowed);
        }
        boolean sequence = node.name().equalsIgnoreCase("test_sequence");
        return (sequence ? JsonMessages.EMPTY_SEQUENCE : JsonMessages.EMPTY_LIST).with(node.path());
    }

    private static Message wrongType(Node node, Shape shape) {
        Set<String> types = shape.types();
        if (node.isObject() || node.isArray() || types.contains("object") || types.contains("array")) {
            return JsonMessages.WRONG_KIND.with(node.fileKind(), node.type().label, node.path(), typeWords(shape));
        }
        return JsonMessages.WRONG_TYPE
                .with(node.fileKind(), node.path(), typeWords(shape))
                .advise("Found " + (node.isText() ? "the string \"" + shown(node) + "\"" : shown(node)));
    }

    private static Message outOfRange(MessageId.Id4 id, Node node, Shape shape) {
        String low = bound(shape, "minimum", "exclusiveMinimum");
        String high = bound(shape, "maximum", "exclusiveMaximum");
        if (shape.types().contains("integer") && low.equals("0") && TYPE_MAXIMA.contains(high)) {
            return JsonMessages.DOES_NOT_FIT.with(node.fileKind(), shown(node), node.path(), wholeNumbers(shape));
        }
        return id.with(shown(node), node.path(), low.isEmpty() ? "no limit" : low, high.isEmpty() ? "no limit" : high);
    }

    private static String bound(Shape shape, String inclusive, String exclusive) {
        JsonNode open = shape.keyword(exclusive);
        return open.isMissingNode() ? shape.keyword(inclusive).asText() : open.asText() + " (excluded)";
    }

    private static Message badValue(Node node, Shape shape, Error error) {
        String allowed = shape.keyword("x-allowed").asText();
        if (allowed.isEmpty()) {
            List<String> ways = new ArrayList<>(choices(shape));
            JsonNode pattern = shape.keyword("pattern");
            if (pattern.isTextual()) {
                ways.add("text of the form " + pattern.asText());
            } else if (ways.isEmpty()) {
                ways.add(typeWords(shape) + " with " + error.getKeyword() + " " + error.getSchemaNode());
            }
            if (shape.types().contains("integer") && !choices(shape).isEmpty()) {
                ways.add(wholeNumbers(shape));
            }
            allowed = String.join(", ", ways);
        }
        return JsonMessages.BAD_VALUE.with(node.fileKind(), shown(node), node.path(), allowed);
    }

    private static String typeWords(Shape shape) {
        return shape.types().isEmpty()
                ? "a value"
                : shape.types().stream()
                        .map(type -> TYPE_WORDS.getOrDefault(type, type))
                        .collect(Collectors.joining(" or "));
    }

    private static List<String> choices(Shape shape) {
        return shape.choices().stream().map(JsonNode::asText).distinct().toList();
    }

    private static String shown(Node node) {
        String text = node.display();
        return text.length() > LONGEST_VALUE_SHOWN ? text.substring(0, LONGEST_VALUE_SHOWN) + "..." : text;
    }

    private static Node member(Node object, String name) {
        return Objects.requireNonNull(object.find(name), name);
    }
}
