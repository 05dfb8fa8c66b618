package org.xbtest.sim;

import org.xbtest.design.Ip;
import org.xbtest.device.Clock;
import org.xbtest.ip.map.ControlBlock;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.VerifyRegisters;

/** The Verify IP: the claim flag, the watchdog and the DNA reader. */
final class VerifyModel implements IpModel {
    private static final Field IS_DNA = Field.bit(5);
    private static final Field DNA_INDEX = Field.bits(2, 0);
    private static final long DNA_READ_TIME = Clock.MICROSECOND;

    private final CommonBlock common;
    private final Watchdog watchdog;
    private final Onsets onsets;
    private final boolean readsDna;
    private final int[] dna;
    private long dnaReadyAt = NEVER;

    VerifyModel(Ip ip, SimSetup setup, Board board, Watchdog watchdog, Onsets onsets) {
        this.onsets = onsets;
        this.watchdog = watchdog;
        common = new CommonBlock(ip, setup, BuildInfo.ofIp(ip, setup));
        readsDna = ip.readsDna();
        dna = board.dna();
    }

    @Override
    public long execute(Request request) {
        if (ControlBlock.OPERATION.get(request.command()) == ControlBlock.WRITE) {
            write(request.register(), request.data(), request.time());
        } else {
            request.answer(0, read(request.register(), request.time()));
        }
        watchdog.restart(request.time());
        return REGISTER_LATENCY;
    }

    @Override
    public void alarmChanged(boolean raised, long time) {
        if (raised) {
            common.write(VerifyRegisters.CLAIM, 0);
        }
    }

    private int read(int register, long now) {
        if (IS_DNA.isSet(register)) {
            return readsDna ? readDna(DNA_INDEX.get(register), now >= dnaReadyAt) : 0;
        }
        return CommonBlock.decode(register) == VerifyRegisters.WATCHDOG
                ? watchdog.read(onsets.begun(Fault.CLOCK_THROTTLING, FaultSite.CARD, now))
                : common.read(register);
    }

    private int readDna(int index, boolean ready) {
        if (index == 0) {
            return VerifyRegisters.DNA_PRESENT.mask() | VerifyRegisters.DNA_DONE.of(ready);
        }
        return ready && index <= dna.length ? dna[index - 1] : 0;
    }

    private void write(int register, int value, long now) {
        if (IS_DNA.isSet(register)) {
            if (DNA_INDEX.get(register) == 0 && VerifyRegisters.DNA_START.isSet(value)) {
                dnaReadyAt = now + DNA_READ_TIME;
            }
        } else if (CommonBlock.decode(register) == VerifyRegisters.WATCHDOG) {
            watchdog.write(value, now);
        } else {
            common.write(register, value);
            if (VerifyRegisters.CLAIMED.isSet(common.read(VerifyRegisters.CLAIM))) {
                onsets.noteClaim(now);
            }
        }
    }
}
