package org.xbtest.sim;

import java.util.ArrayList;
import java.util.List;
import org.xbtest.design.CardDefinition;
import org.xbtest.design.Ip;
import org.xbtest.device.Clock;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.GtMacRegisters;
import org.xbtest.ip.map.GtMacSlice;
import org.xbtest.ip.map.MacCounter;
import org.xbtest.sim.ethernet.Defects;
import org.xbtest.sim.ethernet.Lane;
import org.xbtest.sim.ethernet.LaneBuild;
import org.xbtest.sim.ethernet.Network;

/** The GT MAC IP: its commands and registers. What happens on the wire is in {@link Network}. */
final class GtMacModel implements IpModel {
    private static final Field IS_READ = Field.bit(0);
    private static final Field UNDECODED = Field.bits(3, 1);
    private static final Field IS_COUNTER = Field.bit(6);
    private static final Field COUNTER_LANE = Field.bits(1, 0);
    private static final Field COUNTER_BASE = Field.bits(6, 3);

    private static final long STOP_TIME = 2 * Clock.MICROSECOND;
    private static final long CONFIG_TIME = 5 * Clock.MICROSECOND;
    private static final long STATUS_TIME = 20 * Clock.MICROSECOND;
    private static final long RESET_TIME = 10 * Clock.MILLISECOND;

    private final Network network;
    private final CommonBlock common;
    private final List<Lane> lanes = new ArrayList<>();
    private boolean alarm;

    GtMacModel(Ip ip, SimSetup setup, Network network) {
        this.network = network;
        int gt = ip.gts().get(0);
        LaneBuild build = new LaneBuild(
                (int) setup.value(Fault.FIXED_RATE, FaultSite.gt(gt)), !setup.has(Fault.NO_RS_FEC, FaultSite.gt(gt)));
        int[] buildInfo = BuildInfo.ofIp(ip, setup);
        buildInfo[GtMacRegisters.FEATURES] = build.features();
        common = new CommonBlock(ip, setup, buildInfo);
        for (int lane = 0; lane < GtMacRegisters.LANES; lane++) {
            lanes.add(new Lane(lane, build, defects(setup, gt, lane)));
        }
        network.add(gt, lanes);
    }

    private static Defects defects(SimSetup setup, int gt, int lane) {
        String place = FaultSite.lane(gt, lane);
        // A card definition that inverts the polarity describes a board whose pairs are swapped.
        CardDefinition.Gt defined = setup.design().card().gts().get(gt);
        boolean swappedOnBoard = defined != null && defined.module().txInverted();
        return new Defects(
                setup.has(Fault.UNPLUGGED, place),
                setup.has(Fault.CROSSED_POLARITY, place) != swappedOnBoard,
                setup.value(Fault.LINK_FLAP, place) * Clock.MILLISECOND,
                setup.has(Fault.SLOW_GENERATOR, place) ? setup.value(Fault.SLOW_GENERATOR, place) : Defects.FULL_SPEED,
                setup.value(Fault.FOREIGN_FRAMES, place),
                setup.value(Fault.DROPPED_FRAMES, place),
                setup.value(Fault.BAD_FCS, place),
                setup.value(Fault.CORRECTED_FEC, place),
                setup.value(Fault.UNCORRECTED_FEC, place));
    }

    @Override
    public long execute(Request request) {
        network.advance(request.time());
        long latency = REGISTER_LATENCY;
        if (GtMacRegisters.IS_COMMAND.isSet(request.command())) {
            latency = command(request);
        } else if (UNDECODED.isSet(request.command())) {
            latency = NEVER;
        } else if (IS_READ.isSet(request.command())) {
            request.answer(0, read(request.register()));
        } else if (CommonBlock.decodeAsControl(request.register()) == GtMacRegisters.STICKY_STATUS) {
            lanes.forEach(Lane::clearStickyStatus);
        } else {
            common.write(CommonBlock.decodeAsControl(request.register()), request.data());
        }
        network.settle();
        return latency;
    }

    @Override
    public void alarmChanged(boolean raised, long time) {
        alarm = raised;
        if (raised) {
            network.advance(time);
            lanes.forEach(Lane::stop);
        }
    }

    private long command(Request request) {
        int command = request.command();
        lanes.forEach(Lane::stop);
        boolean resets = GtMacRegisters.DO_TX_RESET.isSet(command) || GtMacRegisters.DO_RX_RESET.isSet(command);
        long latency = resets ? reset(command, request.time()) : STOP_TIME;
        if (!resets && GtMacRegisters.DO_STATUS.isSet(command)) {
            latchStatus(request);
            latency += STATUS_TIME;
        }
        if (!resets && GtMacRegisters.DO_CONFIG.isSet(command)) {
            configure(request);
            latency += CONFIG_TIME;
        }
        if (GtMacRegisters.DO_RUN.isSet(command) && !alarm) {
            for (Lane lane : lanes) {
                lane.run(request.slice()::read, request.time() + latency);
            }
        }
        return latency;
    }

    private long reset(int command, long now) {
        long txEnd = now + (GtMacRegisters.DO_TX_RESET.isSet(command) ? RESET_TIME : 0);
        long rxEnd = txEnd + (GtMacRegisters.DO_RX_RESET.isSet(command) ? RESET_TIME : 0);
        lanes.forEach(lane -> lane.reset(now, txEnd, rxEnd));
        return rxEnd - now;
    }

    private void latchStatus(Request request) {
        for (int lane = 0; lane < lanes.size(); lane++) {
            long[] counts = lanes.get(lane).latch();
            for (MacCounter counter : MacCounter.values()) {
                long count = counts[counter.ordinal()];
                request.answer(GtMacSlice.counter(lane, counter), (int) count);
                request.answer(GtMacSlice.counter(lane, counter) + 1, (int) (count >>> Integer.SIZE));
            }
        }
    }

    private void configure(Request request) {
        for (int lane = 0; lane < lanes.size(); lane++) {
            int[] words = request.slice().read(GtMacSlice.configuration(lane), GtMacSlice.CORE_SPEED + 1);
            lanes.get(lane).configure(words, request.slice()::read, request.time());
        }
    }

    private int read(int register) {
        if (IS_COUNTER.isSet(register)) {
            long count = lanes.get(COUNTER_LANE.get(register)).trafficCounter(register & COUNTER_BASE.mask());
            return (int) ((register & GtMacRegisters.HIGH_WORD) == 0 ? count : count >>> Integer.SIZE);
        }
        return switch (CommonBlock.decode(register)) {
            case GtMacRegisters.LIVE_STATUS ->
                lanes.stream().mapToInt(Lane::liveStatus).sum();
            case GtMacRegisters.STICKY_STATUS ->
                lanes.stream().mapToInt(Lane::stickyStatus).sum();
            default -> common.read(register);
        };
    }
}
