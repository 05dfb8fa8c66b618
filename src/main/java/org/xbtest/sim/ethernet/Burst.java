package org.xbtest.sim.ethernet;

import org.xbtest.device.MacAddress;

/** The frames of a script numbered {@code from} up to {@code to}, less any that are longer than {@code longest}. */
record Burst(Script script, long from, long to, int longest, MacAddress destination, MacAddress source) {
    long frames() {
        return from == to ? 0 : script.upTo(longest).frames(from, to);
    }

    long bytes() {
        return from == to ? 0 : script.upTo(longest).bytes(from, to);
    }

    Burst upTo(int size) {
        return new Burst(script, from, to, Math.min(longest, size), destination, source);
    }

    Burst first(long count) {
        return new Burst(script, from, Math.min(to, from + count), longest, destination, source);
    }

    Burst after(Burst head) {
        return new Burst(script, head.to, to, longest, destination, source);
    }

    boolean isForGroup() {
        return destination.octet(0) % 2 == 1;
    }
}
