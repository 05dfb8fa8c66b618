package org.xbtest.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * A draft 2020-12 schema from {@code schemas/} on the class path. Two keywords are ours: {@code x-short-form} names
 * the members of an object that may be written as an array, and {@code x-allowed} says in words what a pattern, a
 * choice of forms or a set of patterned member names allows. An integer without a {@code minimum} is not negative.
 */
public final class JsonSchema {
    private static final int MOST_ERRORS = 2000;
    private static final Map<String, JsonSchema> LOADED = new ConcurrentHashMap<>();
    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder -> builder.nodeReader(new SchemaFiles()).schemas(SchemaFiles::text));

    private final String file;
    private final Schema validator;

    private JsonSchema(String name) {
        this.file = name + ".json";
        this.validator = REGISTRY.getSchema(SchemaLocation.of("xbtest:/schemas/" + file));
    }

    public static JsonSchema load(String name) {
        return LOADED.computeIfAbsent(name, JsonSchema::new);
    }

    /**
     * Adds every breach of the schema to {@code problems}.
     *
     * @return the normal form of {@code node}, with what is at fault hidden; it does not exist if it is at fault itself
     */
    public Node check(Node node, Problems problems) {
        if (!node.exists()) {
            return node;
        }
        Shape shape = Shape.ofFile(file);
        Node normal = node.twin();
        JsonNode tree = new Normaliser(problems).copy(node, normal, shape);
        List<Error> errors = validate(tree);
        errors.forEach(new SchemaErrors(normal, shape, problems)::report);
        if (errors.size() >= MOST_ERRORS) {
            normal.reject();
        }
        spreadRejections(normal, shape);
        return normal.isRejected() ? normal.twin() : normal;
    }

    private synchronized List<Error> validate(JsonNode tree) {
        BoundedErrors errors = new BoundedErrors();
        Consumer<ExecutionContext> collect = context -> context.setErrors(errors);
        List<Error> found = validator.validate(tree, collect);
        return found.subList(0, Math.min(found.size(), MOST_ERRORS));
    }

    private static void spreadRejections(Node node, Shape shape) {
        for (Node child : node.children()) {
            spreadRejections(child, shape.of(child));
            if (!child.isSound()) {
                node.markUnsound();
            }
            if (child.isRejected() && shape.required().stream().anyMatch(child.name()::equalsIgnoreCase)) {
                node.reject();
            }
        }
    }

    /** Drops errors past the limit, so that a slip in every entry of a long sequence does not fill the heap. */
    private static final class BoundedErrors extends ArrayList<Error> {
        @Override
        public boolean add(Error error) {
            return size() < MOST_ERRORS && super.add(error);
        }
    }
}
