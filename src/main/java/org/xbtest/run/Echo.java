package org.xbtest.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.xbtest.json.Node;
import org.xbtest.result.Track;

/** Turns members of the test file into the plain text that the log and the summary repeat. */
public final class Echo {
    private Echo() {}

    /** The members of an object, but for its sequence. */
    public static Track.Section section(String title, Node object) {
        Map<String, String> members = new LinkedHashMap<>();
        for (Node member : object.members()) {
            if (!member.name().equalsIgnoreCase("test_sequence")) {
                members.put(member.name().toLowerCase(Locale.ROOT), member.display());
            }
        }
        return new Track.Section(title, members);
    }

    /** The duration of a sequence entry, then those of the named members that it has. */
    public static Track.Entry entry(Node entry, List<String> members) {
        long seconds = entry.get("duration").asLong();
        StringBuilder text = new StringBuilder("\"duration\": ").append(seconds);
        for (String name : members) {
            Node member = entry.get(name);
            if (member.exists()) {
                String value = member.display();
                boolean number = value.matches("[0-9.]+");
                text.append(", \"").append(name).append("\": ").append(number ? value : '"' + value + '"');
            }
        }
        return new Track.Entry(text.toString().intern(), seconds);
    }
}
