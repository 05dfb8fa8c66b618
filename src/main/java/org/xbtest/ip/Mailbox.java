package org.xbtest.ip;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.xbtest.design.Ip;
import org.xbtest.device.Bar;
import org.xbtest.device.Card;
import org.xbtest.device.CardException;
import org.xbtest.device.CardException.Reason;
import org.xbtest.device.Clock;
import org.xbtest.device.ClockLock;
import org.xbtest.ip.map.ControlBlock;

/** The way to one IP's registers. One operation runs at a time; each ends within its deadline or throws. */
public final class Mailbox {
    /** Far above the slowest command, a STOP that drains a queue of long delays. */
    private static final long TIMEOUT = 5 * Clock.SECOND;

    private static final long TURN_TIMEOUT = 3 * TIMEOUT;
    /** What PCIe returns for a card that is no longer there. */
    private static final int ALL_ONES = -1;

    private final Ip ip;
    private final Bar controlBar;
    private final Bar sliceBar;
    private final Clock clock;
    private final ClockLock turn;
    private final Consumer<Supplier<String>> trace;
    private boolean stuck;

    /** @param trace is offered a description of every operation */
    public Mailbox(Ip ip, Card card, Consumer<Supplier<String>> trace) {
        this.ip = ip;
        this.controlBar = card.bar(ip.control().bar());
        this.sliceBar = card.bar(ip.slice().bar());
        this.clock = card.clock();
        this.turn = new ClockLock(clock);
        this.trace = trace;
    }

    public Ip ip() {
        return ip;
    }

    public Clock clock() {
        return clock;
    }

    /** Also clears a done bit that an earlier program left behind. */
    public boolean awaitIdle(long timeout) {
        return exclusively(() -> Poll.until(clock, timeout, this::control, ControlBlock.IDLE::isSet))
                .met();
    }

    /** Tells the IP where its slice and its memory channels are. Comes before any operation. */
    public void setPointers() {
        setPointer(0, ip.slice().cardAddress());
        for (Ip.Channel channel : ip.channels()) {
            setPointer(channel.index() + 1, channel.base());
        }
    }

    public int read(int register) {
        int value = exclusively(() -> {
            execute(ControlBlock.REGISTER.of(register) | ControlBlock.READ);
            return readSlice(1)[0];
        });
        trace.accept(() -> describe("read", register, value));
        return value;
    }

    public void write(int register, int value) {
        trace.accept(() -> describe("write", register, value));
        exclusively(() -> execute(ControlBlock.REGISTER.of(register) | ControlBlock.WRITE, OptionalInt.of(value)));
    }

    /** Runs a command word of the IP's own. */
    public void command(int word) {
        command(word, 0);
    }

    /** Runs a command word and returns the first words of the slice as it left them. */
    public int[] command(int word, int resultWords) {
        trace.accept(() -> String.format(Locale.ROOT, "%s: command 0x%08x", ip.name(), word));
        return exclusively(() -> {
            execute(word);
            return readSlice(resultWords);
        });
    }

    public void writeSlice(int[] words) {
        requireInSlice(words.length);
        sliceBar.write(ip.slice().offset(), words);
    }

    /** Keeps every other thread away from this IP and its slice while the work runs. */
    public <T> T exclusively(Supplier<T> work) {
        return turn.hold(clock.now() + TURN_TIMEOUT, work).orElseThrow(() -> stuck("is held by another operation"));
    }

    private int[] readSlice(int count) {
        requireInSlice(count);
        int[] words = new int[count];
        if (count > 0) {
            sliceBar.read(ip.slice().offset(), words);
            if (words[count - 1] == ALL_ONES) {
                // Either data, or the card left in mid-read. The control word tells which.
                control();
            }
        }
        return words;
    }

    private int execute(int word) {
        return execute(word, OptionalInt.empty());
    }

    private int execute(int word, OptionalInt data) {
        // A new command must not be laid over one that is still running.
        if (stuck && !ControlBlock.IDLE.isSet(control())) {
            throw stuck("is still busy with an earlier command");
        }
        // Until it is seen to end, also if the card leaves the bus meanwhile.
        stuck = true;
        long base = ip.control().offset();
        controlBar.write(base + ControlBlock.COMMAND, word);
        if (data.isPresent()) {
            controlBar.write(base + ControlBlock.DATA, data.getAsInt());
        }
        controlBar.write(base + ControlBlock.CONTROL, ControlBlock.START.mask());
        // Reading clears the done bit, so both bits must come from one read.
        Poll poll = Poll.until(
                clock,
                TIMEOUT,
                this::control,
                value -> ControlBlock.DONE.isSet(value) && ControlBlock.IDLE.isSet(value));
        stuck = !poll.met();
        if (stuck) {
            throw stuck(String.format(
                    Locale.ROOT,
                    "did not finish command 0x%08x within %d s (control word 0x%x)",
                    word,
                    TIMEOUT / Clock.SECOND,
                    poll.last()));
        }
        return poll.last();
    }

    private int control() {
        int value = controlBar.read(ip.control().offset() + ControlBlock.CONTROL);
        if (value == ALL_ONES) {
            throw new CardException(
                    Reason.GONE,
                    "the control word of " + ip.name() + " reads as all ones",
                    "Check the card's power and seating, and the kernel log for PCIe errors.");
        }
        return value;
    }

    private void setPointer(int index, long address) {
        long offset = ip.control().offset() + ControlBlock.pointer(index);
        controlBar.write(offset, (int) address);
        controlBar.write(offset + Integer.BYTES, (int) (address >>> Integer.SIZE));
    }

    private void requireInSlice(int words) {
        if ((long) words * Integer.BYTES > ip.slice().size()) {
            throw new IllegalArgumentException(words + " words exceed the slice of " + ip.name());
        }
    }

    private CardException stuck(String what) {
        return new CardException(
                Reason.STUCK, ip.name() + " " + what, "Reload the design or power-cycle the host, then run again.");
    }

    private String describe(String verb, int register, int value) {
        return String.format(Locale.ROOT, "%s: %s 0x%x = 0x%08x", ip.name(), verb, register, value);
    }
}
