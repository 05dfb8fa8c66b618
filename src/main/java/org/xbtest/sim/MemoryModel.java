package org.xbtest.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.ip.map.CommonRegisters;
import org.xbtest.ip.map.ControlBlock;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.MemoryRegisters;
import org.xbtest.sim.memory.Defects;
import org.xbtest.sim.memory.MemoryChannel;
import org.xbtest.sim.memory.Performance;

/** A memory IP: it routes each command to a channel, or gathers the status of all. */
final class MemoryModel implements IpModel {
    /** What a design's memories draw together when every bus is full. */
    private static final double FULL_LOAD_WATTS = 8;

    private static final Field OPERATION = Field.bits(1, 0);
    private static final Field TEST_REGISTER = Field.bit(20);
    private static final Field STATUS_REGISTER = Field.bit(19);
    private static final Field INDEX = Field.bits(4, 0);
    private static final int PERCENT = 100;

    private final CommonBlock top;
    private final List<CommonBlock> commons = new ArrayList<>();
    private final List<MemoryChannel> channels = new ArrayList<>();
    private final double wattsPerChannel;
    private double watts;
    private long nextChange = NEVER;

    MemoryModel(Ip ip, SimSetup setup, Onsets onsets) {
        Design design = setup.design();
        top = new CommonBlock(ip, setup, BuildInfo.ofIp(ip, setup));
        Performance performance =
                new Performance(design.memoryOf(ip), design.build().clock0Mhz());
        for (Ip.Channel channel : ip.channels()) {
            commons.add(new CommonBlock(ip, setup, BuildInfo.ofChannel(ip, setup, channel.index())));
            channels.add(
                    new MemoryChannel(channel, performance, defects(setup, onsets, FaultSite.channel(ip, channel))));
        }
        wattsPerChannel = FULL_LOAD_WATTS
                / design.ips().stream().mapToInt(each -> each.channels().size()).sum();
    }

    private static Defects defects(SimSetup setup, Onsets onsets, String place) {
        Function<Fault, OptionalLong> value =
                fault -> setup.has(fault, place) ? OptionalLong.of(setup.value(fault, place)) : OptionalLong.empty();
        return new Defects(
                value.apply(Fault.BAD_CELL),
                setup.has(Fault.STUCK_DATA_BIT, place),
                value.apply(Fault.ALIASED_ADDRESS_LINE),
                setup.has(Fault.LOST_WRITES, place),
                (double) value.apply(Fault.LOW_BANDWIDTH).orElse(PERCENT) / PERCENT,
                (double) value.apply(Fault.HIGH_LATENCY).orElse(PERCENT) / PERCENT,
                setup.has(Fault.STALLED_CHANNEL, place),
                () -> onsets.of(Fault.FROZEN_TIMER, place));
    }

    @Override
    public long execute(Request request) {
        int operation = OPERATION.get(request.command());
        if (operation > ControlBlock.READ) {
            return bulk(request);
        }
        int register = request.register();
        boolean inChannel = CommonRegisters.IN_CORE.isSet(register);
        int index = CommonRegisters.CHANNEL.get(register);
        if (inChannel && index >= channels.size()) {
            return NEVER;
        }
        CommonBlock common = inChannel ? commons.get(index) : top;
        boolean test = inChannel && TEST_REGISTER.isSet(register);
        if (operation == ControlBlock.READ) {
            request.answer(0, test ? read(present(index, request), register) : common.read(register));
            // The answer is a whole beat, which covers the bulk status of channel 0.
            for (int word = 1; word < MemoryRegisters.BULK_STRIDE; word++) {
                request.answer(word, 0);
            }
        } else if (!test) {
            common.write(register, request.data());
        } else if (!STATUS_REGISTER.isSet(register)) {
            present(index, request).write(register, request.data());
            review();
        }
        return REGISTER_LATENCY;
    }

    private static int read(MemoryChannel channel, int register) {
        if (!STATUS_REGISTER.isSet(register)) {
            return channel.read(register);
        }
        int word = INDEX.get(register);
        return word < MemoryRegisters.STATUS_WORDS ? channel.status()[word] : 0;
    }

    private long bulk(Request request) {
        for (int index = 0; index < channels.size(); index++) {
            int[] status = present(index, request).status();
            for (int word = 0; word < status.length; word++) {
                request.answer(MemoryRegisters.BULK_STRIDE * index + word, status[word]);
            }
        }
        return REGISTER_LATENCY * channels.size();
    }

    /** The channel as that request finds it. */
    private MemoryChannel present(int index, Request request) {
        MemoryChannel channel = channels.get(index);
        channel.advance(request.time());
        channel.pointAt(request.pointer(index + 1));
        return channel;
    }

    @Override
    public void alarmChanged(boolean raised, long time) {
        for (MemoryChannel channel : channels) {
            channel.advance(time);
            channel.stop();
        }
        review();
    }

    @Override
    public double watts() {
        return watts;
    }

    @Override
    public long nextChange() {
        return nextChange;
    }

    @Override
    public void advance(long time) {
        if (time >= nextChange) {
            channels.forEach(channel -> channel.advance(time));
            review();
        }
    }

    /** Kept, because the card asks for both after every command to any IP. */
    private void review() {
        watts = 0;
        nextChange = NEVER;
        for (MemoryChannel channel : channels) {
            watts += wattsPerChannel * channel.busShare();
            nextChange = Math.min(nextChange, channel.changesAt());
        }
    }
}
