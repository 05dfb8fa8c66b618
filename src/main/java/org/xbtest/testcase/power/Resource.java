package org.xbtest.testcase.power;

import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.PowerRegisters;

/** A kind of logic that the load toggles, in the order in which the options are logged. */
enum Resource {
    FF("disable_reg", PowerRegisters.FLIP_FLOPS),
    DSP("disable_dsp", PowerRegisters.DSP),
    BRAM("disable_bram", PowerRegisters.BRAM),
    URAM("disable_uram", PowerRegisters.URAM),
    AIE("disable_aie", PowerRegisters.AIE);

    private final String member;
    private final int mask;

    Resource(String member, Field enable) {
        this.member = member;
        this.mask = enable.mask();
    }

    /** The member of the test file that switches it off. */
    String member() {
        return member;
    }

    Field enable() {
        return new Field(mask);
    }
}
