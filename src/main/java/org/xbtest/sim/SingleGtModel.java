package org.xbtest.sim;

import org.xbtest.design.Ip;
import org.xbtest.ip.map.ControlBlock;
import org.xbtest.ip.map.Field;
import org.xbtest.sim.prbs.Quad;

/** A GT PRBS or GT loopback IP, whose one quad has plain register numbers. */
final class SingleGtModel implements IpModel {
    private static final Field QUAD_REGISTER = Field.bit(5);
    private static final Field INDEX = Field.bits(5, 0);

    private final CommonBlock common;
    private final Quad quad;
    private final double wattsWhenChecking;

    SingleGtModel(Ip ip, SimSetup setup) {
        common = new CommonBlock(ip, setup, BuildInfo.ofIp(ip, setup));
        quad = QuadSetup.build(ip, setup, ip.gts().get(0));
        wattsWhenChecking = QuadSetup.wattsPerQuad(setup.design());
    }

    @Override
    public long execute(Request request) {
        int register = INDEX.get(request.register());
        boolean inQuad = QUAD_REGISTER.isSet(register);
        quad.advance(request.time());
        if (ControlBlock.OPERATION.get(request.command()) != ControlBlock.WRITE) {
            request.answer(0, inQuad ? quad.read(register) : common.read(register));
        } else if (inQuad) {
            quad.write(register, request.data());
        } else {
            common.write(register, request.data());
        }
        return REGISTER_LATENCY;
    }

    @Override
    public void alarmChanged(boolean raised, long time) {
        quad.advance(time);
        quad.stop();
    }

    @Override
    public double watts() {
        return quad.isChecking() ? wattsWhenChecking : 0;
    }
}
