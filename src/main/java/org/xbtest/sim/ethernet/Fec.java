package org.xbtest.sim.ethernet;

import java.util.List;
import org.xbtest.ip.map.MacCounter;

/** Forward error correction, and the counters that show it at work. */
enum Fec {
    NONE,
    CLAUSE_74,
    REED_SOLOMON;

    List<MacCounter> correctedCounters() {
        return switch (this) {
            case NONE -> List.of();
            case CLAUSE_74 -> List.of(MacCounter.FEC_INC_CORRECT_COUNT);
            case REED_SOLOMON -> List.of(MacCounter.RX_RSFEC_CORRECTED_CW_INC, MacCounter.RX_RSFEC_ERR_COUNT0_INC);
        };
    }

    /** Without FEC, the same damage shows as bad line code. */
    MacCounter uncorrectedCounter() {
        return switch (this) {
            case NONE -> MacCounter.RX_BAD_CODE;
            case CLAUSE_74 -> MacCounter.FEC_INC_CANT_CORRECT_COUNT;
            case REED_SOLOMON -> MacCounter.RX_RSFEC_UNCORRECTED_CW_INC;
        };
    }
}
