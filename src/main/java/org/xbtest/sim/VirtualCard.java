package org.xbtest.sim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.xbtest.design.Design;
import org.xbtest.device.Bar;
import org.xbtest.device.Card;
import org.xbtest.device.CardException;
import org.xbtest.device.CardInfo;
import org.xbtest.device.CardLock;
import org.xbtest.device.Dma;
import org.xbtest.device.Sensor;

/** A card in this process, on a virtual clock. Like a real one, it keeps its state from one run to the next. */
public final class VirtualCard implements Card {
    private final SimSetup setup;
    private final String address;
    private final Board board;
    private final Hardware hardware;
    private final List<Sensor> sensors;
    private final VirtualClock clock;
    private final DmaEngine dma;
    private final Map<Integer, Bar> bars = new HashMap<>();

    // Guarded by this.
    private @Nullable Ownership owner;
    private boolean claimNoted;

    /**
     * @param address the card as the user named it
     * @param instance 1, 2, ...: varies the serial number, the DNA and the board addresses
     * @param speed how many times faster than real time it runs; 0 for as fast as possible
     */
    public VirtualCard(SimSetup setup, String address, int instance, double speed) {
        this.setup = setup;
        this.address = address;
        board = new Board(instance);
        Design design = setup.design();
        clock = new VirtualClock(speed);
        Map<Integer, Memory> memories = new HashMap<>();
        design.bars()
                .keySet()
                .forEach(index -> memories.put(index, FaultyRam.forAll(new SparseMemory(), index, setup)));
        hardware = new Hardware(setup, board, memories, Onsets.fromPowerUp(setup));
        dma = new DmaEngine(setup, clock, this::isGone);
        sensors = V80Sensors.CHANNELS.stream()
                .<Sensor>map(channel -> new VirtualSensor(channel, this::firmware, clock))
                .toList();
        List<ControlPort> ports =
                hardware.mailboxes().stream().map(ControlPort::new).toList();
        design.bars()
                .forEach((index, region) -> bars.put(
                        index,
                        new VirtualBar(
                                region,
                                FaultyRam.forHost(Objects.requireNonNull(memories.get(index)), index, setup),
                                hardware,
                                clock,
                                ports)));
    }

    @Override
    public CardInfo info() {
        return new CardInfo(
                address,
                Board.NAME,
                firmware().state(),
                setup.design().uuid(),
                board.serial(),
                "",
                Board.FIRMWARE_VERSION,
                "",
                Board.link(setup),
                IntStream.range(0, Board.ADDRESS_COUNT).mapToObj(board::address).toList(),
                true);
    }

    @Override
    public List<Sensor> sensors() {
        return sensors;
    }

    private Firmware firmware() {
        synchronized (hardware) {
            return hardware.firmware(clock.now());
        }
    }

    private boolean isGone() {
        synchronized (hardware) {
            return hardware.isGone(clock.now());
        }
    }

    @Override
    public Dma openDma() {
        return dma.hasMemory() ? new VirtualDma(dma) : Card.super.openDma();
    }

    /** The card address of every DMA transfer that left the banks. On a real card it could have hit the firmware. */
    public List<Long> strayTransfers() {
        return dma.strays();
    }

    @Override
    public VirtualClock clock() {
        return clock;
    }

    @Override
    public Bar bar(int index) {
        Bar bar = bars.get(index);
        if (bar == null) {
            throw new CardException(
                    CardException.Reason.ACCESS_FAILED,
                    address + " has no BAR " + index,
                    "Use a BAR that the design's xbtest_metadata.json lists.");
        }
        return bar;
    }

    @Override
    public synchronized CardLock lock() {
        if (owner != null) {
            throw new CardException(
                    CardException.Reason.BUSY,
                    address + " is in use by another run",
                    "Wait for that run to end, or use another virtual card, such as sim#2.");
        }
        owner = new Ownership(claimNoted);
        return owner;
    }

    /** Ends the threads left on its clock and frees its memory. The registers stay readable. */
    @Override
    public void close() {
        clock.close();
        dma.close();
    }

    private final class Ownership implements CardLock {
        private final boolean abandoned;

        Ownership(boolean abandoned) {
            this.abandoned = abandoned;
        }

        @Override
        public boolean abandoned() {
            return abandoned;
        }

        @Override
        public void noteClaim(boolean claimed) {
            synchronized (VirtualCard.this) {
                if (owner == this) {
                    claimNoted = claimed;
                }
            }
        }

        @Override
        public void close() {
            synchronized (VirtualCard.this) {
                if (owner == this) {
                    owner = null;
                }
            }
        }
    }
}
