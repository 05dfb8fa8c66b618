package org.xbtest.sim.ethernet;

import org.xbtest.ip.map.GtMacRegisters;

/**
 * The options that a GT MAC IP was built with.
 *
 * @param fixedGbps 10 or 25; 0 if it can switch
 */
public record LaneBuild(int fixedGbps, boolean hasRsFec) {
    /** The IP's feature register. */
    public int features() {
        int fixed = fixedGbps == Rate.GBE_10.gbps() ? GtMacRegisters.RATES_10G_ONLY : GtMacRegisters.RATES_25G_ONLY;
        return GtMacRegisters.GT_COUNT.of(1)
                | GtMacRegisters.LANE_COUNT.of(GtMacRegisters.LANES)
                | GtMacRegisters.RATES.of(fixedGbps == 0 ? GtMacRegisters.RATES_BOTH : fixed)
                | GtMacRegisters.HAS_RS_FEC.of(hasRsFec);
    }

    Rate rate(boolean askedFor10G) {
        return (fixedGbps == 0 ? askedFor10G : fixedGbps == Rate.GBE_10.gbps()) ? Rate.GBE_10 : Rate.GBE_25;
    }
}
