package org.xbtest.sim.ethernet;

import org.xbtest.device.MacAddress;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.GtMacSlice;

/**
 * The configuration words of a lane, decoded.
 *
 * @param asksFor10G what the speed word says; {@code rate} is what the lane was built to make of it
 */
record LaneSettings(
        int scriptStart,
        int scriptEntries,
        MacAddress destination,
        MacAddress source,
        boolean txInverted,
        boolean localLoopback,
        boolean txEnabled,
        boolean rxEnabled,
        int minFrame,
        int maxFrame,
        Fec fec,
        boolean asksFor10G,
        Rate rate) {
    private static final Field LOCAL_LOOPBACK = Field.bit(31);
    private static final int DEFAULT_MAX_FRAME = 9600;

    /** 25G with no FEC, the generator off and idles on the wire. */
    static LaneSettings afterDownload(LaneBuild build) {
        int[] words = new int[GtMacSlice.CORE_SPEED + 1];
        words[GtMacSlice.CORE_TX] = GtMacSlice.CORE_TX_ON;
        words[GtMacSlice.CORE_RX] = GtMacSlice.CORE_RX_ON;
        words[GtMacSlice.CORE_MTU] =
                GtMacSlice.MIN_FRAME.of(GtMacSlice.FIRST_SIZE_CODE) | GtMacSlice.MAX_FRAME.of(DEFAULT_MAX_FRAME);
        return decode(words, build);
    }

    static LaneSettings decode(int[] words, LaneBuild build) {
        boolean asksFor10G = GtMacSlice.SPEED_10G.isSet(words[GtMacSlice.CORE_SPEED]);
        Fec fec = words[GtMacSlice.CORE_CLAUSE_74_FEC] == 0 ? Fec.NONE : Fec.CLAUSE_74;
        return new LaneSettings(
                GtMacSlice.SCRIPT_START.get(words[GtMacSlice.SCRIPT]),
                GtMacSlice.SCRIPT_ENTRIES.get(words[GtMacSlice.SCRIPT]),
                address(words, 0),
                address(words, MacAddress.OCTETS),
                GtMacSlice.TX_INVERTED.isSet(words[GtMacSlice.TRANSMITTER]),
                LOCAL_LOOPBACK.isSet(words[GtMacSlice.CORE_MODE]),
                GtMacSlice.CORE_ENABLE.isSet(words[GtMacSlice.CORE_TX]),
                GtMacSlice.CORE_ENABLE.isSet(words[GtMacSlice.CORE_RX]),
                GtMacSlice.MIN_FRAME.get(words[GtMacSlice.CORE_MTU]),
                GtMacSlice.MAX_FRAME.get(words[GtMacSlice.CORE_MTU]),
                build.hasRsFec() && words[GtMacSlice.CORE_RS_FEC] != 0 ? Fec.REED_SOLOMON : fec,
                asksFor10G,
                build.rate(asksFor10G));
    }

    private static MacAddress address(int[] words, int firstOctet) {
        long value = 0;
        for (int octet = firstOctet; octet < firstOctet + MacAddress.OCTETS; octet++) {
            int word = words[GtMacSlice.ADDRESSES + octet / Integer.BYTES];
            value = value << Byte.SIZE | Byte.toUnsignedLong((byte) (word >>> Byte.SIZE * (octet % Integer.BYTES)));
        }
        return new MacAddress(value);
    }

    boolean speaksLike(LaneSettings other) {
        return rate == other.rate && fec == other.fec;
    }

    int[] fetchScript(ScriptMemory memory) {
        return memory.read(scriptStart, scriptEntries);
    }
}
