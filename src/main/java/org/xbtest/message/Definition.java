package org.xbtest.message;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the catalogue says of one ID. */
public final class Definition {
    private static final Pattern PLACEHOLDER = Pattern.compile("<[a-z][a-z0-9 _]*>");

    /** Only an active ID has a severity and a text. */
    public enum State {
        ACTIVE,
        /** Belongs to a build or feature of AMD's program that has no counterpart here. */
        UNUSED,
        OBSOLETE
    }

    private final String id;
    private final Map<String, String> members;
    private final Severity severity;
    private final boolean detailOnly;
    private String @Nullable [] fixedParts;

    Definition(String id, Map<String, String> members) {
        this.id = id;
        this.members = members;
        this.severity = Severity.valueOf(members.getOrDefault("severity", "INFO"));
        this.detailOnly = Boolean.parseBoolean(members.get("detail_only"));
    }

    public String id() {
        return id;
    }

    public State state() {
        return State.valueOf(members.getOrDefault("state", "active").toUpperCase(Locale.ROOT));
    }

    public Severity severity() {
        return severity;
    }

    /** The wording, with a {@code <placeholder>} for each value. */
    public String text() {
        return members.getOrDefault("text", "");
    }

    public String details() {
        return members.getOrDefault("details", "");
    }

    public String resolution() {
        return members.getOrDefault("resolution", "");
    }

    /** Whether the line is left out of the summary log and the console. */
    public boolean detailOnly() {
        return detailOnly;
    }

    public int valueCount() {
        return fixedParts().length - 1;
    }

    String fill(List<String> values) {
        String[] parts = fixedParts();
        StringBuilder text = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            text.append(values.get(i - 1)).append(parts[i]);
        }
        return text.toString();
    }

    private synchronized String[] fixedParts() {
        if (fixedParts == null) {
            fixedParts = PLACEHOLDER.split(text(), -1);
        }
        return fixedParts;
    }
}
