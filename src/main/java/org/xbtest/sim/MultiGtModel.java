package org.xbtest.sim;

import java.util.HashMap;
import java.util.Map;
import org.xbtest.design.Ip;
import org.xbtest.ip.map.CommonRegisters;
import org.xbtest.ip.map.ControlBlock;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.QuadRegisters;
import org.xbtest.sim.prbs.Quad;

/** A GTM, GTYP or GTF PRBS IP: it routes each command to a quad. One for a GT that it lacks is never answered. */
final class MultiGtModel implements IpModel {
    private static final Field OPERATION = Field.bits(1, 0);
    private static final Field QUAD_REGISTER = Field.bit(6);
    private static final Field INDEX = Field.bits(6, 0);

    private final CommonBlock top;
    private final Map<Integer, Core> cores = new HashMap<>();
    private final double wattsPerQuad;
    private double watts;

    private record Core(CommonBlock common, Quad quad) {}

    MultiGtModel(Ip ip, SimSetup setup) {
        top = new CommonBlock(ip, setup, BuildInfo.ofIp(ip, setup));
        for (int gt : ip.gts()) {
            cores.put(
                    gt,
                    new Core(
                            new CommonBlock(ip, setup, BuildInfo.ofQuad(ip, setup, gt)),
                            QuadSetup.build(ip, setup, gt)));
        }
        wattsPerQuad = QuadSetup.wattsPerQuad(setup.design());
    }

    @Override
    public long execute(Request request) {
        int operation = OPERATION.get(request.command());
        int register = request.register();
        boolean bulk = operation > ControlBlock.READ;
        if (!bulk && !CommonRegisters.IN_CORE.isSet(register)) {
            return access(request, top);
        }
        Core core = cores.get(CommonRegisters.QUAD.get(register));
        if (core == null) {
            return NEVER;
        }
        if (!bulk && !QUAD_REGISTER.isSet(register)) {
            return access(request, core.common());
        }
        Quad quad = core.quad();
        quad.advance(request.time());
        if (bulk) {
            for (int word = 0; word < QuadRegisters.BULK_WORDS; word++) {
                request.answer(word, quad.read(QuadRegisters.RX_COUNTERS + word));
            }
        } else if (operation == ControlBlock.READ) {
            request.answer(0, quad.read(INDEX.get(register)));
        } else {
            quad.write(INDEX.get(register), request.data());
            watts = wattsPerQuad
                    * cores.values().stream()
                            .filter(each -> each.quad().isChecking())
                            .count();
        }
        return REGISTER_LATENCY;
    }

    private static long access(Request request, CommonBlock block) {
        if (OPERATION.get(request.command()) == ControlBlock.READ) {
            request.answer(0, block.read(request.register()));
        } else {
            block.write(request.register(), request.data());
        }
        return REGISTER_LATENCY;
    }

    @Override
    public void alarmChanged(boolean raised, long time) {
        for (Core core : cores.values()) {
            core.quad().advance(time);
            core.quad().stop();
        }
        watts = 0;
    }

    @Override
    public double watts() {
        return watts;
    }
}
