package org.xbtest.message;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One thing said: an ID with its values and, for a problem in a file, the place and some advice. */
public final class Message {
    private final Definition definition;
    private final Severity severity;
    private final List<String> values;
    private final String place;
    private final String advice;

    private Message(Definition definition, Severity severity, List<String> values, String place, String advice) {
        this.definition = definition;
        this.severity = severity;
        this.values = values;
        this.place = place;
        this.advice = advice;
    }

    static Message of(String code, Object... values) {
        Definition definition =
                Catalogue.find(code).orElseThrow(() -> new IllegalStateException(code + " is not in the catalogue"));
        List<String> texts = new ArrayList<>(values.length);
        for (Object value : values) {
            texts.add(value.toString());
        }
        return new Message(definition, definition.severity(), Collections.unmodifiableList(texts), "", "");
    }

    /** The same message at another severity than the catalogue's. */
    public Message as(Severity other) {
        return new Message(definition, other, values, place, advice);
    }

    /** The same message, led by where its cause stands, such as {@code test.json:3:14}. */
    public Message at(Object where) {
        return new Message(definition, severity, values, where.toString(), advice);
    }

    /** The same message, followed by a sentence that says what is allowed or what to try. */
    public Message advise(String sentence) {
        if (sentence.isEmpty()) {
            return this;
        }
        return new Message(definition, severity, values, place, advice.isEmpty() ? sentence : advice + " " + sentence);
    }

    public String id() {
        return definition.id();
    }

    public Definition definition() {
        return definition;
    }

    public Severity severity() {
        return severity;
    }

    public List<String> values() {
        return values;
    }

    public String text() {
        String body = definition.fill(values);
        return (place.isEmpty() ? body : place + ": " + body) + (advice.isEmpty() ? "" : ". " + advice);
    }

    @Override
    public String toString() {
        return severity + " " + id() + " " + text();
    }
}
