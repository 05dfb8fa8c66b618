package org.xbtest.json;

/** A position in a file. Lines and columns count from 1, and are worked out only when asked for. */
public final class Place {
    private final Source source;
    private final int offset;

    Place(Source source, int offset) {
        this.source = source;
        this.offset = offset;
    }

    public String file() {
        return source.name();
    }

    public int line() {
        return source.line(offset);
    }

    public int column() {
        return source.column(offset);
    }

    int offset() {
        return offset;
    }

    @Override
    public String toString() {
        return file() + ":" + line() + ":" + column();
    }
}
