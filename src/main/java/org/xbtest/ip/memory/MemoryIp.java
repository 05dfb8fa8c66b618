package org.xbtest.ip.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.xbtest.design.Ip;
import org.xbtest.design.MemoryType;
import org.xbtest.ip.Mailbox;
import org.xbtest.ip.map.CommonRegisters;
import org.xbtest.ip.map.ControlBlock;
import org.xbtest.ip.map.Field;
import org.xbtest.ip.map.MemoryRegisters;
import org.xbtest.ip.map.MemoryRegisters.Direction;
import org.xbtest.ip.memory.ChannelStatus.DataError;

/** One memory IP. Control words are built from what was asked for, so a bad read is never written back. */
public final class MemoryIp {
    private final Mailbox mailbox;
    private final int beatBytes;
    private final int[] control;
    private final int[] outstanding;

    public MemoryIp(Mailbox mailbox, MemoryType type) {
        this.mailbox = mailbox;
        this.beatBytes = type.beatBytes();
        this.control = new int[mailbox.ip().channels().size()];
        this.outstanding = new int[control.length];
        Arrays.fill(control, MemoryRegisters.ROTATE_IDS.of(type.axiThreads() > 1));
    }

    /** Tells every channel to stop at the end of its pass, whatever it is doing. */
    public static void stopAll(Mailbox mailbox) {
        for (Ip.Channel channel : mailbox.ip().channels()) {
            mailbox.write(
                    CommonRegisters.channelBase(channel.index()) + MemoryRegisters.CONTROL,
                    MemoryRegisters.STOP.mask());
        }
    }

    /** How far the seconds counter has gone, across its wrap. */
    public static int secondsBetween(int earlier, int later) {
        return (later - earlier) & (int) MemoryRegisters.SECONDS.max();
    }

    public static int secondAfter(int second) {
        return (second + 1) & (int) MemoryRegisters.SECONDS.max();
    }

    public void rotateIds(int channel, boolean on) {
        set(channel, MemoryRegisters.ROTATE_IDS, on);
    }

    /** @param patterns two words; none for PRBS */
    public void usePatterns(int channel, List<Integer> patterns) {
        set(channel, MemoryRegisters.SEND_PATTERNS, !patterns.isEmpty());
        if (!patterns.isEmpty()) {
            write(channel, MemoryRegisters.PATTERN_A, patterns.get(0));
            write(channel, MemoryRegisters.PATTERN_B, patterns.get(1));
        }
    }

    /** Cuts traffic in mid-burst, so it is only for a channel that has stopped. */
    public void reset(int channel, boolean on) {
        set(channel, MemoryRegisters.RESET, on);
    }

    /** Has no effect on traffic until {@link #update}. */
    public void program(int channel, TrafficMode mode, Map<Way, Sweep> sweeps) {
        control[channel] = MemoryRegisters.MODE.put(control[channel], code(mode));
        write(channel, MemoryRegisters.CONTROL, control[channel]);
        for (Way way : mode.ways()) {
            program(
                    channel,
                    way == Way.WRITE ? MemoryRegisters.WRITE : MemoryRegisters.READ,
                    Objects.requireNonNull(sweeps.get(way)));
        }
    }

    public void update(int channel) {
        pulse(channel, MemoryRegisters.UPDATE);
    }

    public void stop(int channel) {
        pulse(channel, MemoryRegisters.STOP);
    }

    public void clearErrors(int channel) {
        pulse(channel, MemoryRegisters.CLEAR);
    }

    /** The seconds counter, which all channels share. */
    public int second(int channel) {
        return MemoryRegisters.SECONDS.get(statusWord(channel, MemoryRegisters.FLAGS_WORD));
    }

    /** The channel's base address, read register by register. */
    public long base(int channel) {
        int high = statusWord(channel, MemoryRegisters.BASE_WORD + MemoryRegisters.HIGH_WORD);
        return join(statusWord(channel, MemoryRegisters.BASE_WORD), high);
    }

    /** Of every channel, by index, from one bulk read. */
    public List<ChannelStatus> status() {
        int[] words = mailbox.command(
                ControlBlock.BULK, MemoryRegisters.BULK_STRIDE * (control.length - 1) + MemoryRegisters.STATUS_WORDS);
        List<ChannelStatus> channels = new ArrayList<>(control.length);
        for (int at = 0; at < words.length; at += MemoryRegisters.BULK_STRIDE) {
            int flags = words[at + MemoryRegisters.FLAGS_WORD];
            channels.add(new ChannelStatus(
                    MemoryRegisters.UPDATED.isSet(flags),
                    errors(flags),
                    MemoryRegisters.SECONDS.get(flags),
                    wide(words, at + MemoryRegisters.BASE_WORD),
                    Integer.toUnsignedLong(words[at + MemoryRegisters.WRITE.burstsWord()]),
                    wide(words, at + MemoryRegisters.WRITE.latencySumWord()),
                    Integer.toUnsignedLong(words[at + MemoryRegisters.READ.burstsWord()]),
                    wide(words, at + MemoryRegisters.READ.latencySumWord())));
        }
        return channels;
    }

    private void program(int channel, Direction registers, Sweep sweep) {
        long start = sweep.startMb() * Sweep.MB;
        write(channel, registers.start(), (int) start);
        write(channel, registers.start() + MemoryRegisters.HIGH_WORD, (int) (start >>> Integer.SIZE));
        write(channel, registers.burst(), MemoryRegisters.BURST_BEATS.of(sweep.burstBytes() / beatBytes - 1));
        write(channel, registers.block(), (int) (sweep.blockBytes() / beatBytes - 1));
        set(channel, registers.rateLimited(), sweep.limitsRate());
        write(channel, registers.rate(), MemoryRegisters.RATE.of(sweep.rateStep(beatBytes)));
        boolean limited = sweep.outstanding() > 0;
        Field field = registers.outstanding();
        outstanding[channel] = field.put(
                outstanding[channel],
                limited ? (sweep.outstanding() - MemoryRegisters.OUTSTANDING_BIAS) & field.max() : 0);
        write(channel, MemoryRegisters.OUTSTANDING, outstanding[channel]);
        set(channel, registers.outstandingLimited(), limited);
    }

    private static int code(TrafficMode mode) {
        return switch (mode) {
            case ALTERNATE_WR_RD -> MemoryRegisters.ALTERNATE;
            case ONLY_WR -> MemoryRegisters.ONLY_WRITE;
            case ONLY_RD -> MemoryRegisters.ONLY_READ;
            case SIMULTANEOUS_WR_RD -> MemoryRegisters.SIMULTANEOUS;
        };
    }

    private static Set<DataError> errors(int flags) {
        if (!MemoryRegisters.ERRORS.isSet(flags)) {
            return Set.of();
        }
        Set<DataError> errors = EnumSet.allOf(DataError.class);
        errors.removeIf(error -> !bit(error).isSet(flags));
        return errors;
    }

    private static Field bit(DataError error) {
        return switch (error) {
            case MISMATCH -> MemoryRegisters.MISMATCH;
            case GENERATOR_STUCK -> MemoryRegisters.GENERATOR_ZERO;
            case REPEATED -> MemoryRegisters.REPEATED_STATE;
        };
    }

    private static long wide(int[] words, int low) {
        return join(words[low], words[low + MemoryRegisters.HIGH_WORD]);
    }

    private static long join(int low, int high) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }

    private int statusWord(int channel, int word) {
        return mailbox.read(CommonRegisters.channelBase(channel) + MemoryRegisters.STATUS + word);
    }

    private void set(int channel, Field bit, boolean on) {
        control[channel] = bit.put(control[channel], on ? 1 : 0);
        write(channel, MemoryRegisters.CONTROL, control[channel]);
    }

    private void pulse(int channel, Field bit) {
        write(channel, MemoryRegisters.CONTROL, control[channel] | bit.mask());
    }

    private void write(int channel, int register, int value) {
        mailbox.write(CommonRegisters.channelBase(channel) + register, value);
    }
}
