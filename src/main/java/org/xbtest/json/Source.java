package org.xbtest.json;

import java.util.BitSet;
import org.xbtest.message.Refusal;

/** What outlives the text of a file: its name, its kind, and where its lines end. */
final class Source {
    private final String name;
    private final String kind;
    private final BitSet lineEnds = new BitSet();

    Source(String name, String kind, char[] text, int length) {
        this.name = name;
        this.kind = kind;
        for (int i = 0; i < length; i++) {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == length || text[i + 1] != '\n'))) {
                lineEnds.set(i);
            }
        }
    }

    String name() {
        return name;
    }

    String kind() {
        return kind;
    }

    int line(int offset) {
        return lineEnds.get(0, offset).cardinality() + 1;
    }

    int column(int offset) {
        return offset - lineEnds.previousSetBit(offset - 1);
    }

    Refusal refusal(int offset, String cause) {
        return JsonFile.unreadable(new Place(this, offset), kind, cause);
    }
}
