package org.xbtest.sim.memory;

import static org.xbtest.ip.map.MemoryRegisters.BASE_WORD;
import static org.xbtest.ip.map.MemoryRegisters.CLEAR;
import static org.xbtest.ip.map.MemoryRegisters.CONTROL;
import static org.xbtest.ip.map.MemoryRegisters.CYCLES_WORD;
import static org.xbtest.ip.map.MemoryRegisters.FLAGS_WORD;
import static org.xbtest.ip.map.MemoryRegisters.HIGH_WORD;
import static org.xbtest.ip.map.MemoryRegisters.MODE;
import static org.xbtest.ip.map.MemoryRegisters.OUTSTANDING;
import static org.xbtest.ip.map.MemoryRegisters.PATTERN_B;
import static org.xbtest.ip.map.MemoryRegisters.READ;
import static org.xbtest.ip.map.MemoryRegisters.RESET;
import static org.xbtest.ip.map.MemoryRegisters.ROTATE_IDS;
import static org.xbtest.ip.map.MemoryRegisters.SECONDS;
import static org.xbtest.ip.map.MemoryRegisters.SECOND_TOGGLE;
import static org.xbtest.ip.map.MemoryRegisters.SEND_PATTERNS;
import static org.xbtest.ip.map.MemoryRegisters.STATUS_WORDS;
import static org.xbtest.ip.map.MemoryRegisters.STOP;
import static org.xbtest.ip.map.MemoryRegisters.UPDATE;
import static org.xbtest.ip.map.MemoryRegisters.UPDATED;
import static org.xbtest.ip.map.MemoryRegisters.WRITE;

import org.xbtest.design.Ip;
import org.xbtest.device.Clock;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.MemoryRegisters;

/** The test registers of one channel, and the traffic they start. All else happens at the time of the last advance. */
public final class MemoryChannel {
    private static final long NEVER = Long.MAX_VALUE;
    private static final Field INDEX = Field.bits(3, 0);
    private static final int ALL_BITS = -1;
    private static final int CONTROL_BITS = MODE.mask()
            | RESET.mask()
            | SEND_PATTERNS.mask()
            | WRITE.rateLimited().mask()
            | READ.rateLimited().mask()
            | WRITE.outstandingLimited().mask()
            | READ.outstandingLimited().mask();

    private final Ip.Channel place;
    private final Performance memory;
    private final Defects defects;
    private final int[] registers = new int[(int) INDEX.max() + 1];
    private final Meter writeMeter = new Meter(WRITE);
    private final Meter readMeter = new Meter(READ);
    private final Checker checker;
    private Traffic traffic = Traffic.NONE;
    private long pointer;
    private long now;
    private long timer;
    private long changesAt = NEVER;
    private boolean stopping;
    private boolean updated;

    public MemoryChannel(Ip.Channel place, Performance memory, Defects defects) {
        this.place = place;
        this.memory = memory;
        this.defects = defects;
        checker = new Checker(place.size(), defects);
        registers[INDEX.get(CONTROL)] = ROTATE_IDS.of(memory.hasIds());
    }

    public void advance(long time) {
        if (changesAt <= time) {
            runUntil(changesAt);
            change();
        }
        runUntil(time);
    }

    /** @param address the base that the host has given this channel */
    public void pointAt(long address) {
        pointer = address;
    }

    public int read(int register) {
        return registers[INDEX.get(register)];
    }

    public void write(int register, int value) {
        int decoded = CONTROL | INDEX.get(register);
        registers[INDEX.get(register)] = value & storedBits(decoded);
        if (decoded != CONTROL) {
            return;
        }
        if (CLEAR.isSet(value) || RESET.isSet(value)) {
            checker.clear();
        }
        if (RESET.isSet(value)) {
            traffic = Traffic.NONE;
            changesAt = NEVER;
        } else if (STOP.isSet(value) || UPDATE.isSet(value)) {
            finishPasses(STOP.isSet(value));
        }
    }

    public void stop() {
        if (!RESET.isSet(read(CONTROL))) {
            finishPasses(true);
        }
    }

    public int[] status() {
        int[] status = new int[STATUS_WORDS];
        long seconds = timer / Clock.SECOND;
        status[FLAGS_WORD] = UPDATED.of(updated) | SECOND_TOGGLE.of(seconds % 2) | SECONDS.of(seconds & SECONDS.max());
        status[BASE_WORD] = (int) pointer;
        status[BASE_WORD + HIGH_WORD] = (int) (pointer >>> Integer.SIZE);
        status[CYCLES_WORD] = (int) (long) memory.cycles((double) now);
        checker.show(status);
        writeMeter.show(status);
        readMeter.show(status);
        return status;
    }

    /** When a pending update or stop takes effect; {@link Long#MAX_VALUE} if there is none. */
    public long changesAt() {
        return changesAt;
    }

    /** How busy it keeps its bus, from 0 to 1. */
    public double busShare() {
        return traffic.meanSpeed() > 0 ? Math.min(1, traffic.meanSpeed() / memory.busSpeed()) : 0;
    }

    private int storedBits(int register) {
        if (register == CONTROL) {
            return CONTROL_BITS | ROTATE_IDS.of(memory.hasIds());
        }
        if (register == WRITE.burst() || register == READ.burst()) {
            return MemoryRegisters.BURST_BEATS.mask();
        }
        if (register == OUTSTANDING) {
            return WRITE.outstanding().mask() | READ.outstanding().mask();
        }
        return register <= PATTERN_B ? ALL_BITS : 0;
    }

    private void finishPasses(boolean thenStop) {
        updated = false;
        stopping = thenStop;
        traffic = traffic.finishing(now);
        changesAt = Math.max(now, traffic.end());
        advance(now);
    }

    private void change() {
        changesAt = NEVER;
        updated = true;
        long origin = pointer - place.base();
        traffic = stopping || defects.stalled()
                ? Traffic.NONE
                : Traffic.begin(
                        MODE.get(read(CONTROL)),
                        Shape.of(this::read, WRITE, origin, memory.beatBytes()),
                        Shape.of(this::read, READ, origin, memory.beatBytes()),
                        memory,
                        defects,
                        now);
    }

    private void runUntil(long time) {
        if (time <= now) {
            return;
        }
        checker.follow(traffic, SEND_PATTERNS.isSet(read(CONTROL)), now, time);
        long timed = Math.min(time, defects.timerStopsAt().getAsLong());
        if (timed > timer) {
            writeMeter.count(traffic.writes(), timer, timed);
            readMeter.count(traffic.reads(), timer, timed);
            timer = timed;
        }
        now = time;
    }
}
