package org.xbtest.ip.mac;

/** The data rate of an Ethernet lane. */
public enum LaneRate {
    GBE_10(10),
    GBE_25(25);

    private final int gigabits;

    LaneRate(int gigabits) {
        this.gigabits = gigabits;
    }

    public int gigabits() {
        return gigabits;
    }

    public double bytesPerSecond() {
        return gigabits * 1e9 / Byte.SIZE;
    }

    public LaneRate other() {
        return this == GBE_10 ? GBE_25 : GBE_10;
    }

    @Override
    public String toString() {
        return gigabits + "gbe";
    }
}
