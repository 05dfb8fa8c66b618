package org.xbtest.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.design.Region;
import org.xbtest.sim.ethernet.Network;

/** The logic of one card: a model behind each mailbox, and the wires between them. Not thread-safe. */
final class Hardware {
    private final SimSetup setup;
    private final Board board;
    private final Map<Integer, ? extends Memory> bars;
    private final Network network;
    private final List<IpModel> models = new ArrayList<>();
    private final List<Watchdog> watchdogs = new ArrayList<>();
    private final List<Mailbox> mailboxes = new ArrayList<>();

    /** @param bars the memory of each BAR of the design, by index */
    Hardware(SimSetup setup, Board board, Map<Integer, ? extends Memory> bars) {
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
    }

    private IpModel modelOf(Ip ip) {
        return switch (ip.kind()) {
            case VERIFY -> new VerifyModel(ip, setup, board, newWatchdog());
            case GT_MAC -> new GtMacModel(ip, setup, network);
            default -> new IdentityModel(ip, setup);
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

    /** Comes before anything else that happens at this time, so that an alarm acts at the moment it fired. */
    void advanceWatchdog(long now) {
        for (Watchdog watchdog : watchdogs) {
            watchdog.advance(now);
        }
    }

    /** Accounts for everything up to now, so that a later change to a script does not reach into the past. */
    void advance(long now) {
        advanceWatchdog(now);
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
