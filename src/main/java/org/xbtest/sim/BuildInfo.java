package org.xbtest.sim;

import static org.xbtest.ip.map.CommonRegisters.AXI_IDS;
import static org.xbtest.ip.map.CommonRegisters.BUILD;
import static org.xbtest.ip.map.CommonRegisters.CHANNEL_NUMBER;
import static org.xbtest.ip.map.CommonRegisters.CLOCKS;
import static org.xbtest.ip.map.CommonRegisters.CLOCK_0;
import static org.xbtest.ip.map.CommonRegisters.CLOCK_1;
import static org.xbtest.ip.map.CommonRegisters.COMPONENT_ID;
import static org.xbtest.ip.map.CommonRegisters.CORES;
import static org.xbtest.ip.map.CommonRegisters.GT_INDEX;
import static org.xbtest.ip.map.CommonRegisters.INFO_4;
import static org.xbtest.ip.map.CommonRegisters.INFO_5;
import static org.xbtest.ip.map.CommonRegisters.INFO_6;
import static org.xbtest.ip.map.CommonRegisters.MAJOR;
import static org.xbtest.ip.map.CommonRegisters.MAX_CORES;
import static org.xbtest.ip.map.CommonRegisters.MEMORY_TYPE;
import static org.xbtest.ip.map.CommonRegisters.MINOR;
import static org.xbtest.ip.map.CommonRegisters.MULTI_CHANNEL;
import static org.xbtest.ip.map.CommonRegisters.POWER_AIE;
import static org.xbtest.ip.map.CommonRegisters.POWER_SLR;
import static org.xbtest.ip.map.CommonRegisters.POWER_THROTTLE_MODE;
import static org.xbtest.ip.map.CommonRegisters.QUAD_ENABLED;
import static org.xbtest.ip.map.CommonRegisters.QUAD_RATE;
import static org.xbtest.ip.map.CommonRegisters.QUAD_TRANSCEIVER;
import static org.xbtest.ip.map.CommonRegisters.SINGLE_CHANNEL;
import static org.xbtest.ip.map.CommonRegisters.VERSION;

import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.design.MemoryType;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.GtMacRegisters;

/** Registers 0x00 to 0x07 of an IP, a memory channel or a quad, as the design's metadata implies them. */
final class BuildInfo {
    private static final int WORDS = 8;
    private static final int MOST_CHANNELS = 64;
    private static final int MOST_QUADS = 32;
    private static final int WIDEST_BEAT_BYTES = 64;

    /** The Verify IP keeps nine bits of each clock figure. */
    private static final int VERIFY_CLOCK_BITS = 0x01FF_01FF;

    private static final Field BEATS_PER_WIDEST = Field.bits(3, 0);
    private static final Field PRBS_RATE = Field.bits(19, 18);
    private static final Field LOW_COUNT = Field.bits(15, 0);
    private static final Field HIGH_COUNT = Field.bits(31, 16);
    private static final int POWER_SLICES_AND_DSPS = LOW_COUNT.of(32_000) | HIGH_COUNT.of(1600);
    private static final int POWER_BRAMS_AND_URAMS = LOW_COUNT.of(480) | HIGH_COUNT.of(240);

    private static final int RATE_10G = 1;
    private static final int RATE_25G = 2;
    private static final int RATE_56G = 3;
    private static final int RATE_32G = 4;
    private static final int GT_SUBSYSTEM = 1;
    private static final int GTF_WIZARD = 2;

    private BuildInfo() {}

    static int[] ofIp(Ip ip, SimSetup setup) {
        int[] words = common(ip, setup);
        switch (ip.kind()) {
            case VERIFY -> words[CLOCKS] &= VERIFY_CLOCK_BITS;
            case POWER -> {
                Ip.PowerBuild power = ip.power().orElseThrow();
                words[INFO_4] = fit(POWER_AIE, power.usesAie() ? 1 : 0)
                        | fit(POWER_SLR, power.slr())
                        | fit(POWER_THROTTLE_MODE, power.throttleMode());
                words[INFO_5] = POWER_SLICES_AND_DSPS;
                words[INFO_6] = POWER_BRAMS_AND_URAMS;
            }
            case GT_MAC, GT_LPBK -> words[INFO_4] = fit(GT_INDEX, ip.gts().get(0));
            case GT_PRBS -> words[INFO_4] = fit(GT_INDEX, ip.gts().get(0)) | PRBS_RATE.of(RATE_25G);
            case GTF_PRBS, GTM_PRBS, GTYP_PRBS ->
                words[INFO_5] = MAX_CORES.of(MOST_QUADS) | CORES.of(GtMacRegisters.LANES);
            case MEMORY -> {
                MemoryType memory = setup.design().memoryOf(ip);
                words[INFO_5] =
                        MAX_CORES.of(MOST_CHANNELS) | fit(CORES, ip.channels().size());
                words[INFO_6] = AXI_IDS.of(memory.axiThreads() > 1)
                        | MEMORY_TYPE.of(memory.multiChannel() ? MULTI_CHANNEL : SINGLE_CHANNEL);
            }
        }
        return words;
    }

    static int[] ofChannel(Ip ip, SimSetup setup, int channel) {
        int[] words = ofIp(ip, setup);
        words[INFO_5] |= fit(
                BEATS_PER_WIDEST,
                WIDEST_BEAT_BYTES / Math.max(1, setup.design().memoryOf(ip).beatBytes()));
        words[INFO_6] |= CHANNEL_NUMBER.of(channel + 1L);
        return words;
    }

    static int[] ofQuad(Ip ip, SimSetup setup, int gt) {
        int transceiver = switch (ip.kind()) {
            case GTF_PRBS -> QUAD_RATE.of(RATE_10G) | QUAD_TRANSCEIVER.of(GTF_WIZARD);
            case GTM_PRBS -> QUAD_RATE.of(RATE_56G) | QUAD_TRANSCEIVER.of(GT_SUBSYSTEM);
            default -> QUAD_RATE.of(RATE_32G) | QUAD_TRANSCEIVER.of(GT_SUBSYSTEM);
        };
        int[] words = common(ip, setup);
        words[INFO_4] = GT_INDEX.of(gt) | QUAD_ENABLED.mask() | transceiver;
        words[INFO_5] = CORES.of(GtMacRegisters.LANES);
        return words;
    }

    private static int[] common(Ip ip, SimSetup setup) {
        Design.Build build = setup.design().build();
        int[] words = new int[WORDS];
        words[VERSION] = version(ip.kind()) + MAJOR.of(setup.has(Fault.WRONG_VERSION, ip.name()));
        words[BUILD] = (int) build.number();
        words[COMPONENT_ID] = ip.kind().componentId();
        words[CLOCKS] = fit(CLOCK_0, build.clock0Mhz()) | fit(CLOCK_1, build.clock1Mhz());
        return words;
    }

    private static int version(IpKind kind) {
        return switch (kind) {
            case POWER, MEMORY, GT_MAC -> MAJOR.of(3);
            case VERIFY, GT_LPBK -> MAJOR.of(1);
            case GT_PRBS -> MAJOR.of(1) | MINOR.of(1);
            case GTF_PRBS, GTM_PRBS, GTYP_PRBS -> MAJOR.of(1) | MINOR.of(2);
        };
    }

    /** A figure from the metadata loses the bits that its field lacks, as it would in synthesis. */
    private static int fit(Field field, long value) {
        return field.of(value & field.max());
    }
}
