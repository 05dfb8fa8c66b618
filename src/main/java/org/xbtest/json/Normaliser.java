package org.xbtest.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Set;
import java.util.function.IntFunction;

/** Turns what people write into what the schema says: as nodes for the caller, and as a tree for the validator. */
final class Normaliser {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    /** About the range of a double. Arithmetic on a number such as 1e999999999 would not end. */
    private static final int MAX_EXPONENT = 300;

    private final Problems problems;
    private boolean shortFormSeen;

    Normaliser(Problems problems) {
        this.problems = problems;
        this.shortFormSeen = problems.has(JsonMessages.SHORT_FORM);
    }

    /** Gives {@code to} the normal form of the value of {@code from}, and returns the same for the validator. */
    JsonNode copy(Node from, Node to, Shape shape) {
        to.set(from.type(), from.value());
        return switch (from.type()) {
            case OBJECT -> object(from, to, shape, i -> from.children()[i].name());
            case ARRAY -> shape.keyword("x-short-form").isArray() ? shortForm(from, to, shape) : array(from, to, shape);
            case TEXT -> text(from.asText(), to, shape);
            case NUMBER -> wantsText(shape) ? text(from.display(), to, shape) : number(to, shape);
            case BOOLEAN -> NODES.booleanNode(from.asBoolean());
            case NULL, ABSENT -> NODES.nullNode();
        };
    }

    private JsonNode object(Node from, Node to, Shape shape, IntFunction<String> names) {
        Node[] members = new Node[from.children().length];
        ObjectNode tree = new ObjectNode(NODES, new LinkedHashMap<>(members.length * 2));
        for (int i = 0; i < members.length; i++) {
            Shape.Member member = shape.member(names.apply(i));
            members[i] = from.children()[i].twin(to, names.apply(i));
            tree.set(member.spelling(), copy(from.children()[i], members[i], member.shape()));
        }
        to.set(Node.Type.OBJECT, members);
        return tree;
    }

    private JsonNode array(Node from, Node to, Shape shape) {
        Node[] elements = new Node[from.children().length];
        ArrayNode tree = NODES.arrayNode(elements.length);
        for (int i = 0; i < elements.length; i++) {
            Node element = from.children()[i];
            elements[i] = element.twin(to, element.key());
            tree.add(copy(element, elements[i], shape.items()));
        }
        to.set(Node.Type.ARRAY, elements);
        return tree;
    }

    private JsonNode shortForm(Node from, Node to, Shape shape) {
        JsonNode names = shape.keyword("x-short-form");
        if (from.children().length != names.size()) {
            problems.add(to, JsonMessages.SHORT_FORM_LENGTH.with(to.path(), from.children().length, names.size()));
            to.reject();
            return array(from, to, shape);
        }
        if (!shortFormSeen) {
            shortFormSeen = true;
            problems.add(to, JsonMessages.SHORT_FORM.with(to.path()));
        }
        return object(from, to, shape, i -> names.get(i).asText());
    }

    private static JsonNode text(String written, Node to, Shape shape) {
        for (JsonNode choice : shape.choices()) {
            if (choice.isTextual() && choice.asText().equalsIgnoreCase(written)) {
                to.set(Node.Type.TEXT, choice.asText());
                return choice;
            }
        }
        to.set(Node.Type.TEXT, written);
        return NODES.textNode(written);
    }

    private JsonNode number(Node node, Shape shape) {
        boolean integer = shape.types().contains("integer") && !shape.types().contains("number");
        if (node.value() instanceof BigDecimal decimal) {
            if (Math.abs((long) decimal.precision() - decimal.scale()) > MAX_EXPONENT) {
                return doesNotFit(node, "a number between 1e-300 and 1e300");
            }
            if (!integer || decimal.stripTrailingZeros().scale() > 0) {
                return DecimalNode.valueOf(decimal);
            }
            if (decimal.toBigInteger().bitLength() >= Long.SIZE) {
                return doesNotFit(node, SchemaErrors.wholeNumbers(shape));
            }
            node.set(Node.Type.NUMBER, decimal.longValueExact());
        }
        if (integer && node.asLong() < 0 && shape.keyword("minimum").isMissingNode()) {
            return doesNotFit(node, SchemaErrors.wholeNumbers(shape));
        }
        return NODES.numberNode(node.asLong());
    }

    private JsonNode doesNotFit(Node node, String allowed) {
        problems.add(node, JsonMessages.DOES_NOT_FIT.with(node.fileKind(), node.display(), node.path(), allowed));
        node.reject();
        return NODES.nullNode();
    }

    private static boolean wantsText(Shape shape) {
        Set<String> types = shape.types();
        if (types.isEmpty()) {
            return !shape.choices().isEmpty() && shape.choices().stream().allMatch(JsonNode::isTextual);
        }
        return types.contains("string") && !types.contains("integer") && !types.contains("number");
    }
}
