package org.xbtest.device;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** An Ethernet address. The first octet on the wire is bits 47:40 of the value. */
public record MacAddress(long value) {
    public static final int OCTETS = 6;
    private static final long MASK = (1L << (Byte.SIZE * OCTETS)) - 1;
    private static final Pattern SPELLING = Pattern.compile("\\p{XDigit}{2}([:-])\\p{XDigit}{2}(\\1\\p{XDigit}{2}){4}");

    public static final MacAddress NONE = new MacAddress(0);
    public static final MacAddress BROADCAST = new MacAddress(MASK);

    public MacAddress {
        value &= MASK;
    }

    /** Reads six two-digit hex octets joined by colons or by dashes. */
    public static Optional<MacAddress> parse(String text) {
        return SPELLING.matcher(text).matches()
                ? Optional.of(new MacAddress(Long.parseLong(text.replaceAll("[:-]", ""), 16)))
                : Optional.empty();
    }

    /** Octet 0 is the first on the wire. */
    public int octet(int index) {
        return (int) (value >>> (Byte.SIZE * (OCTETS - 1 - index))) & 0xFF;
    }

    public MacAddress plus(long offset) {
        return new MacAddress(value + offset);
    }

    @Override
    public String toString() {
        byte[] octets = new byte[OCTETS];
        for (int i = 0; i < OCTETS; i++) {
            octets[i] = (byte) octet(i);
        }
        return HexFormat.ofDelimiter(":").formatHex(octets);
    }
}
