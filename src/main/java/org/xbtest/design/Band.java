package org.xbtest.design;

/** The values that pass: both ends included. */
public record Band(long low, long high) {
    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    @Override
    public String toString() {
        return "[" + low + ", " + high + "]";
    }
}
