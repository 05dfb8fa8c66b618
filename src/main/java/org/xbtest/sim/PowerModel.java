package org.xbtest.sim;

import java.util.List;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.device.Clock;
import org.xbtest.ip.map.ControlBlock;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.PowerRegisters;

/** A power IP, with the companions that it drives. */
final class PowerModel implements IpModel {
    /** What all the power IPs of a design draw together, companions included, with everything on at 100 %. */
    private static final double FULL_LOAD_WATTS = 300;

    private static final double FLIP_FLOP_SHARE = 0.35;
    private static final double DSP_SHARE = 0.30;
    private static final double BRAM_SHARE = 0.15;
    private static final double URAM_SHARE = 0.20;

    /** Of an IP that has AI engines. The fabric's resources divide the rest. */
    private static final double AIE_SHARE = 0.25;

    private static final Field OWN_REGISTER = Field.bit(5);
    private static final Field INDEX = Field.bits(2, 0);
    private static final int AIE_CYCLES = 1;
    private static final int AIE_READY_CYCLES = 2;
    private static final int HERTZ_PER_MHZ = 1_000_000;
    private static final int STORED = PowerRegisters.TOGGLE_CODE.mask()
            | PowerRegisters.FLIP_FLOPS.mask()
            | PowerRegisters.DSP.mask()
            | PowerRegisters.BRAM.mask()
            | PowerRegisters.URAM.mask()
            | PowerRegisters.AIE.mask();

    private final String name;
    private final CommonBlock common;
    private final Onsets onsets;
    private final double fullWatts;
    private final boolean usesAie;
    private final long cyclesPerSecond;
    private int load;
    private long togglingSince;
    private boolean lostOnce;
    private long now;

    PowerModel(Ip ip, SimSetup setup, Onsets onsets) {
        this.onsets = onsets;
        name = ip.name();
        common = new CommonBlock(ip, setup, BuildInfo.ofIp(ip, setup));
        usesAie = ip.power().orElseThrow().usesAie();
        Design design = setup.design();
        cyclesPerSecond = (long) design.build().clock0Mhz() * HERTZ_PER_MHZ;
        // The metadata does not say whose companions they are. On a V80 the one addressable IP drives them all.
        List<Ip> addressable = design.ips(IpKind.POWER);
        int companions = design.companions().size();
        int driven = 1 + (ip.equals(addressable.get(0)) ? companions : 0);
        fullWatts = FULL_LOAD_WATTS * driven / (addressable.size() + companions);
    }

    @Override
    public long execute(Request request) {
        now = request.time();
        int register = request.register();
        boolean own = OWN_REGISTER.isSet(register);
        if (ControlBlock.OPERATION.get(request.command()) != ControlBlock.WRITE) {
            request.answer(0, own ? readOwn(INDEX.get(register)) : common.read(register));
        } else if (!own) {
            common.write(register, request.data());
        } else if (INDEX.get(register) == INDEX.get(PowerRegisters.LOAD)) {
            togglingSince = activity() > 0 ? togglingSince : now;
            load = request.data() & STORED;
        }
        return REGISTER_LATENCY;
    }

    private int readOwn(int index) {
        if (index == INDEX.get(PowerRegisters.LOAD)) {
            return load;
        }
        if (!usesAie) {
            return 0;
        }
        boolean countsEveryCycle = index == AIE_CYCLES || index == AIE_READY_CYCLES;
        return (int) (cyclesPerSecond * (countsEveryCycle ? 1 : activity() * PowerRegisters.AIE.get(load)));
    }

    @Override
    public void alarmChanged(boolean raised, long time) {
        load = 0;
    }

    @Override
    public double watts() {
        if (onsets.begun(Fault.NO_LOAD, name, now)) {
            return 0;
        }
        double fabric = FLIP_FLOP_SHARE * PowerRegisters.FLIP_FLOPS.get(load)
                + DSP_SHARE * PowerRegisters.DSP.get(load)
                + BRAM_SHARE * PowerRegisters.BRAM.get(load)
                + URAM_SHARE * PowerRegisters.URAM.get(load);
        double enabled = usesAie ? (1 - AIE_SHARE) * fabric + AIE_SHARE * PowerRegisters.AIE.get(load) : fabric;
        return fullWatts * activity() * enabled;
    }

    @Override
    public long nextChange() {
        return Math.min(lossTime(), onsets.upcoming(Fault.NO_LOAD, name, now));
    }

    @Override
    public void advance(long time) {
        now = time;
        if (time >= lossTime()) {
            load = 0;
            lostOnce = true;
        }
    }

    /** The fault waits for a load to lose, so that it cannot pass unnoticed. */
    private long lossTime() {
        return lostOnce || activity() == 0
                ? NEVER
                : Math.max(onsets.of(Fault.LOAD_LOST, name), togglingSince + Clock.SECOND);
    }

    private double activity() {
        return Math.min(1, (double) PowerRegisters.TOGGLE_CODE.get(load) / PowerRegisters.ALWAYS_TOGGLING);
    }
}
