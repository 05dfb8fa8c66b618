package org.xbtest.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.design.Region;
import org.xbtest.sim.ethernet.Network;

/** The logic of one card: a model behind each mailbox, and the wires between them. Not thread-safe. */
final class Hardware {
    /** What PCIe returns for a card that is no longer there. */
    static final int ALL_ONES = -1;

    private final SimSetup setup;
    private final Board board;
    private final Map<Integer, ? extends Memory> bars;
    private final Network network;
    private final List<IpModel> models = new ArrayList<>();
    private final List<Watchdog> watchdogs = new ArrayList<>();
    private final List<Mailbox> mailboxes = new ArrayList<>();
    private final Onsets onsets;
    private final Heat heat = new Heat();
    private double watts;
    private long nextEvent;
    private long goneAt;

    /** @param bars the memory of each BAR of the design, by index */
    Hardware(SimSetup setup, Board board, Map<Integer, ? extends Memory> bars, Onsets onsets) {
        this.onsets = onsets;
        this.setup = setup;
        this.board = board;
        this.bars = bars;
        network = new Network(setup.cabling() == Cabling.SWITCH);
        for (Ip ip : setup.design().ips()) {
            IpModel model = modelOf(ip);
            models.add(model);
            mailboxes.add(new Mailbox(this, ip, model));
        }
        plugCables();
        settle(0);
    }

    private IpModel modelOf(Ip ip) {
        return switch (ip.kind()) {
            case VERIFY -> new VerifyModel(ip, setup, board, newWatchdog(), onsets);
            case POWER -> new PowerModel(ip, setup, onsets);
            case GT_MAC -> new GtMacModel(ip, setup, network);
            case MEMORY -> new MemoryModel(ip, setup, onsets);
            case GTF_PRBS, GTM_PRBS, GTYP_PRBS -> new MultiGtModel(ip, setup);
            case GT_PRBS, GT_LPBK -> new SingleGtModel(ip, setup);
        };
    }

    private Watchdog newWatchdog() {
        Watchdog watchdog = new Watchdog((raised, time) -> models.forEach(model -> model.alarmChanged(raised, time)));
        watchdogs.add(watchdog);
        return watchdog;
    }

    private void plugCables() {
        List<Integer> gts = setup.design().gts(IpKind.GT_MAC);
        for (int i = 0; i < gts.size(); i++) {
            int far = setup.cabling() == Cabling.DIRECT ? i ^ 1 : i;
            if (far < gts.size()) {
                network.connect(gts.get(far), gts.get(i));
            }
        }
        network.powerUp();
    }

    List<Mailbox> mailboxes() {
        return mailboxes;
    }

    /** Carries out a command and returns the nanoseconds until it is done. */
    long execute(Ip ip, IpModel model, Request request) {
        long now = request.time();
        if (isGone(now) || onsets.begun(Fault.STUCK_MAILBOX, ip.name(), now)) {
            return IpModel.NEVER;
        }
        long latency = model.execute(request);
        settle(now);
        return latency;
    }

    /** Whether the card has been removed or has shut itself down. It never comes back. */
    boolean isGone(long now) {
        catchUp(now);
        return now >= goneAt;
    }

    Firmware firmware(long now) {
        boolean answers = !isGone(now) && !onsets.begun(Fault.LOST_FIRMWARE, FaultSite.CARD, now);
        return new Firmware(
                answers, watts, heat.warmth(now), struck(Fault.DEAD_SENSOR, now), struck(Fault.STALLED_SENSOR, now));
    }

    private Set<String> struck(Fault fault, long now) {
        List<String> places = setup.places(fault);
        return places.isEmpty()
                ? Set.of()
                : places.stream()
                        .filter(place -> onsets.begun(fault, place, now))
                        .collect(Collectors.toSet());
    }

    /** Comes before anything else that happens at this time, so that each event acts at the moment it was due. */
    private void catchUp(long now) {
        while (nextEvent <= now && nextEvent < goneAt) {
            long time = nextEvent;
            watchdogs.forEach(watchdog -> watchdog.advance(time));
            models.forEach(model -> model.advance(time));
            settle(time);
        }
    }

    /** Works out the draw after a change, and how long it will stay so if no command comes. */
    private void settle(long now) {
        watts = 0;
        nextEvent = onsets.upcoming(Fault.OVERHEATING, FaultSite.CARD, now);
        for (IpModel model : models) {
            watts += model.watts();
            nextEvent = Math.min(nextEvent, model.nextChange());
        }
        for (Watchdog watchdog : watchdogs) {
            nextEvent = Math.min(nextEvent, watchdog.firesAt());
        }
        heat.setDraw(watts, !onsets.begun(Fault.OVERHEATING, FaultSite.CARD, now), now);
        goneAt = Math.min(onsets.of(Fault.CARD_REMOVED, FaultSite.CARD), heat.reaches(V80Sensors.FATAL_WARMTH));
    }

    /** Accounts for everything up to now, so that a later change to a script does not reach into the past. */
    void advance(long now) {
        catchUp(now);
        network.advance(now);
    }

    Slice sliceAt(long cardAddress) {
        for (Region bar : setup.design().bars().values()) {
            long offset = (cardAddress - bar.cardAddress()) & -Integer.BYTES;
            if (offset >= 0 && offset < bar.size()) {
                return new Slice(Objects.requireNonNull(bars.get(bar.bar())), offset, bar.size() - offset);
            }
        }
        return Slice.NOWHERE;
    }
}
