package org.xbtest.json;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId;
import org.xbtest.message.Refusal;
import org.xbtest.message.Severity;

/** Collects what is wrong with the input, so that the user hears all of it at once. */
public final class Problems {
    private static final int MOST_SHOWN = 200;

    private record Entry(Message message, int file, int offset) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<String> files = new ArrayList<>();
    private boolean refuses;
    private int leftOut;

    public void add(Message message) {
        if (hasRoomFor(message)) {
            keep(new Entry(message, Integer.MAX_VALUE, 0));
        }
    }

    public void add(Node where, Message message) {
        if (hasRoomFor(message)) {
            Place place = where.place();
            if (!files.contains(place.file())) {
                files.add(place.file());
            }
            keep(new Entry(message.at(place), files.indexOf(place.file()), place.offset()));
        }
    }

    /** Whether any message is an ERROR or a FAILURE. */
    public boolean refuses() {
        return refuses;
    }

    /** In file order, then those without a place; a long list is cut and closed with a count. */
    public List<Message> all() {
        List<Message> all = new ArrayList<>();
        entries.values().stream()
                .sorted(Comparator.comparingInt(Entry::file).thenComparingInt(Entry::offset))
                .forEach(entry -> all.add(entry.message()));
        if (leftOut > 0) {
            all.add(JsonMessages.MORE_PROBLEMS.with(leftOut).as(refuses ? Severity.FAILURE : Severity.WARNING));
        }
        return List.copyOf(all);
    }

    public void throwIfRefusing() {
        if (refuses) {
            throw new Refusal(all());
        }
    }

    boolean has(MessageId id) {
        return entries.values().stream().anyMatch(entry -> entry.message().id().equals(id.code()));
    }

    /** However many warnings came first, the reason for a refusal is shown. */
    private boolean hasRoomFor(Message message) {
        boolean room =
                entries.size() < MOST_SHOWN || (!refuses && message.severity().failsRun());
        refuses |= message.severity().failsRun();
        leftOut += room ? 0 : 1;
        return room;
    }

    private void keep(Entry entry) {
        entries.putIfAbsent(entry.message().toString(), entry);
    }
}
