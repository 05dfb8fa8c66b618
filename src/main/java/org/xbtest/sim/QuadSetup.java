package org.xbtest.sim;

import java.util.List;
import java.util.stream.IntStream;
import org.xbtest.design.CardDefinition;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.sim.prbs.GtyQuad;
import org.xbtest.sim.prbs.Quad;
import org.xbtest.sim.prbs.QuadDefects;
import org.xbtest.sim.prbs.QuadKind;
import org.xbtest.sim.prbs.ReflectorQuad;

/** Builds the quad behind a GT of a PRBS or loopback IP, with the faults that it is to have. */
final class QuadSetup {
    static final List<IpKind> PRBS_KINDS = List.of(IpKind.GT_PRBS, IpKind.GTF_PRBS, IpKind.GTM_PRBS, IpKind.GTYP_PRBS);

    /** What a design's PRBS quads draw together when all are checking. */
    private static final double FULL_LOAD_WATTS = 6;

    private QuadSetup() {}

    static Quad build(Ip ip, SimSetup setup, int gt) {
        QuadDefects defects = defects(setup, gt);
        return switch (ip.kind()) {
            case GTM_PRBS -> QuadKind.GTM.build(defects);
            case GTYP_PRBS -> QuadKind.GTYP.build(defects);
            case GTF_PRBS -> QuadKind.GTF.build(defects);
            case GT_PRBS -> new GtyQuad(defects);
            case GT_LPBK -> new ReflectorQuad();
            default -> throw new IllegalArgumentException(ip.name() + " has no such quad");
        };
    }

    static double wattsPerQuad(Design design) {
        int quads =
                PRBS_KINDS.stream().mapToInt(kind -> design.gts(kind).size()).sum();
        return FULL_LOAD_WATTS / Math.max(1, quads);
    }

    private static QuadDefects defects(SimSetup setup, int gt) {
        // A card definition that inverts the polarity describes a board whose pairs are swapped.
        CardDefinition.Gt defined = setup.design().card().gts().get(gt);
        boolean swappedOnBoard = defined != null
                && defined.module().txInverted() != defined.module().rxInverted();
        List<QuadDefects.Plug> plugs = IntStream.range(0, QuadRegisters.LANES)
                .mapToObj(lane -> FaultSite.lane(gt, lane))
                .map(lane -> new QuadDefects.Plug(
                        Fault.Value.RATIO.real(setup.value(Fault.BER, lane)),
                        setup.has(Fault.UNPLUGGED, lane),
                        setup.has(Fault.ZEROS, lane),
                        setup.has(Fault.CROSSED_POLARITY, lane) != swappedOnBoard))
                .toList();
        String place = FaultSite.gt(gt);
        return new QuadDefects(
                setup.value(Fault.WRONG_RATE, place),
                setup.has(Fault.NO_PLL_LOCK, place),
                setup.has(Fault.STUCK_RESET, place),
                setup.has(Fault.NO_POWER_GOOD, place),
                plugs);
    }
}
