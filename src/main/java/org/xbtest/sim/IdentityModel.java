package org.xbtest.sim;

import java.util.HashMap;
import java.util.Map;
import org.xbtest.design.Ip;
import org.xbtest.ip.map.CommonRegisters;
import org.xbtest.ip.map.ControlBlock;
import org.xbtest.ip.map.Field;

/** An IP that says what it is and does nothing. Its own registers read as zero and ignore writes. */
final class IdentityModel implements IpModel {
    private static final Field OWN_REGISTER = Field.bit(5);
    private static final Field QUAD_REGISTER = Field.bit(6);

    /** All of the operation that an IP with quads decodes. */
    private static final Field CORE_OPERATION = Field.bits(1, 0);

    private static final int BULK_WORDS = 16;

    private final Ip ip;
    private final CommonBlock top;
    private final Map<Integer, CommonBlock> cores = new HashMap<>();

    IdentityModel(Ip ip, SimSetup setup) {
        this.ip = ip;
        top = new CommonBlock(ip, setup, BuildInfo.ofIp(ip, setup));
        if (ip.kind().hasQuads()) {
            ip.gts().forEach(gt -> cores.put(gt, new CommonBlock(ip, setup, BuildInfo.ofQuad(ip, setup, gt))));
        }
    }

    @Override
    public long execute(Request request) {
        int register = request.register();
        if (!ip.kind().hasQuads()) {
            return access(request, ControlBlock.OPERATION, top, OWN_REGISTER.isSet(register));
        }
        CommonBlock core = cores.get(CommonRegisters.QUAD.get(register));
        if (CORE_OPERATION.get(request.command()) > ControlBlock.READ) {
            return core != null ? bulk(request) : NEVER;
        }
        if (!CommonRegisters.IN_CORE.isSet(register)) {
            return access(request, CORE_OPERATION, top, false);
        }
        return core == null ? NEVER : access(request, CORE_OPERATION, core, QUAD_REGISTER.isSet(register));
    }

    private static long access(Request request, Field operation, CommonBlock block, boolean ownRegister) {
        if (operation.get(request.command()) != ControlBlock.WRITE) {
            request.answer(0, ownRegister ? 0 : block.read(request.register()));
        } else if (!ownRegister) {
            block.write(request.register(), request.data());
        }
        return REGISTER_LATENCY;
    }

    private static long bulk(Request request) {
        for (int word = 0; word < BULK_WORDS; word++) {
            request.answer(word, 0);
        }
        return REGISTER_LATENCY;
    }
}
