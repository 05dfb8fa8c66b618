package org.xbtest.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows its path and place. Members are found in any letter case, and what a schema rejected is
 * hidden. The {@code as...} methods are for nodes whose type a schema has checked: on any other they throw.
 */
public final class Node {
    static final Node[] NO_CHILDREN = {};

    enum Type {
        OBJECT("an object"),
        ARRAY("an array"),
        TEXT("a string"),
        NUMBER("a number"),
        BOOLEAN("true or false"),
        NULL("null"),
        ABSENT("nothing");

        final String label;

        Type(String label) {
            this.label = label;
        }
    }

    private final Source source;
    private final @Nullable Node parent;
    /** A String for a member, an Integer for an element. */
    private final Object key;

    private final int offset;
    private Type type = Type.ABSENT;
    /** Node[], String, Boolean, or a number: Long where it was an integer that fits, else BigDecimal. */
    private Object value = "";

    private boolean rejected;
    private boolean sound = true;

    Node(Source source, @Nullable Node parent, Object key, int offset) {
        this.source = source;
        this.parent = parent;
        this.key = key;
        this.offset = offset;
    }

    /** The key as written; for an element, its index. */
    public String name() {
        return key.toString();
    }

    /** Such as {@code testcases.power.global_config.test_sequence[0].duration}; empty for the root. */
    public String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        if (key instanceof Integer) {
            return above + "[" + key + "]";
        }
        return above.isEmpty() ? name() : above + "." + key;
    }

    /** Where the member's name, or the element, starts. */
    public Place place() {
        return new Place(source, offset);
    }

    /** The kind of file this came from, such as "test file". */
    public String fileKind() {
        return source.kind();
    }

    public boolean exists() {
        return type != Type.ABSENT;
    }

    /** Whether nothing here or below was rejected. A member that is merely absent is sound. */
    public boolean isSound() {
        return sound;
    }

    /** The member of that name; if it is absent or rejected, a node that does not exist, placed at this one. */
    public Node get(String name) {
        Node member = find(name);
        if (member != null && !member.rejected) {
            return member;
        }
        Node absent = new Node(source, this, member == null ? name : member.key, offset);
        absent.sound = member == null && (exists() || sound);
        return absent;
    }

    /** Whether the file has this member, even if it was rejected. */
    public boolean mentions(String name) {
        return find(name) != null;
    }

    public List<Node> members() {
        return isObject() ? accepted() : List.of();
    }

    public List<Node> elements() {
        return isArray() ? accepted() : List.of();
    }

    public boolean isObject() {
        return type == Type.OBJECT;
    }

    public boolean isArray() {
        return type == Type.ARRAY;
    }

    public boolean isText() {
        return type == Type.TEXT;
    }

    public String asText() {
        return (String) valueOf(Type.TEXT);
    }

    public long asLong() {
        Object number = valueOf(Type.NUMBER);
        return number instanceof BigDecimal decimal ? decimal.longValueExact() : (Long) number;
    }

    public double asDouble() {
        return ((Number) valueOf(Type.NUMBER)).doubleValue();
    }

    public boolean asBoolean() {
        return (Boolean) valueOf(Type.BOOLEAN);
    }

    public String text(String fallback) {
        return exists() ? asText() : fallback;
    }

    public long number(long fallback) {
        return exists() ? asLong() : fallback;
    }

    public double real(double fallback) {
        return exists() ? asDouble() : fallback;
    }

    public boolean flag(boolean fallback) {
        return exists() ? asBoolean() : fallback;
    }

    /** A scalar as plain text, a container as compact JSON. */
    public String display() {
        if (!isObject() && !isArray()) {
            return value.toString();
        }
        StringJoiner json = isObject() ? new StringJoiner(",", "{", "}") : new StringJoiner(",", "[", "]");
        for (Node child : children()) {
            String shown = child.isText() ? quoted(child.asText()) : child.display();
            json.add(isObject() ? quoted(child.name()) + ":" + shown : shown);
        }
        return json.toString();
    }

    @Override
    public String toString() {
        return path() + " at " + place();
    }

    Type type() {
        return type;
    }

    Object value() {
        return value;
    }

    Object key() {
        return key;
    }

    /** Members or elements, the rejected ones included. */
    Node[] children() {
        return value instanceof Node[] children ? children : NO_CHILDREN;
    }

    @Nullable
    Node find(String name) {
        if (isObject()) {
            for (Node member : children()) {
                if (member.name().equalsIgnoreCase(name)) {
                    return member;
                }
            }
        }
        return null;
    }

    void set(Type newType, Object newValue) {
        type = newType;
        value = newValue;
    }

    /** A node without a value, with this one's place and marks. */
    Node twin(@Nullable Node newParent, Object newKey) {
        Node twin = new Node(source, newParent, newKey, offset);
        twin.rejected = rejected;
        twin.sound = sound;
        return twin;
    }

    Node twin() {
        return twin(parent, key);
    }

    boolean isRejected() {
        return rejected;
    }

    void reject() {
        rejected = true;
        sound = false;
    }

    void markUnsound() {
        sound = false;
    }

    private List<Node> accepted() {
        return Arrays.stream(children()).filter(child -> !child.rejected).toList();
    }

    private Object valueOf(Type wanted) {
        if (type != wanted) {
            throw new IllegalStateException(this + " is " + type.label + ", not " + wanted.label);
        }
        return value;
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
