package org.xbtest.ip.mac;

import org.xbtest.ip.map.GtMacRegisters;

/** The live or the sticky status register of a GT MAC IP. */
public record LinkStatus(int word) {
    public boolean linkDown(int lane) {
        return GtMacRegisters.linkDown(lane).isSet(word);
    }

    public boolean txReset(int lane) {
        return GtMacRegisters.txInReset(lane).isSet(word);
    }

    public boolean rxReset(int lane) {
        return GtMacRegisters.rxInReset(lane).isSet(word);
    }

    public int rateBits() {
        return word & GtMacRegisters.LANES_AT_10G.mask();
    }

    public boolean allAt(LaneRate rate) {
        return rateBits() == (rate == LaneRate.GBE_10 ? GtMacRegisters.LANES_AT_10G.mask() : 0);
    }
}
