package org.xbtest.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.xbtest.cli.Target;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.device.Clock;
import org.xbtest.ip.Mailbox;

/** Looks at a card's registers from outside a run, by the numbers of the fact sheets. */
public final class Probe {
    /** No lane can carry more: 64-byte frames at 25 Gb/s. */
    private static final double MOST_FRAMES_PER_SECOND = 37.3e6;

    private final Target target;

    public Probe(Target target) {
        this.target = target;
    }

    public Mailbox mailbox(IpKind kind) {
        return mailbox(target.design().ips(kind).get(0));
    }

    public int load() {
        return mailbox(IpKind.POWER).read(0x20);
    }

    /** Like every access to the Verify IP, this restarts the watchdog's count. */
    public int claim() {
        return mailbox(IpKind.VERIFY).read(0x12);
    }

    public int watchdog() {
        return mailbox(IpKind.VERIFY).read(0x13);
    }

    public boolean alarm() {
        return (watchdog() & 0x100) != 0;
    }

    /** The toggle code last written. Like {@link #lastMacCommand}, it does not disturb a run. */
    public int lastToggleCode() {
        return scalar(target.design().ips(IpKind.POWER).get(0), 0x18) & 0x3FF;
    }

    public int lastMacCommand() {
        return scalar(target.design().ips(IpKind.GT_MAC).get(0), 0x10);
    }

    /**
     * Whether GT 0 is sending, on a virtual clock. The counters show only after a latch, which itself stops the traffic.
     * So it waits until traffic that is still on must have outgrown all that could have been sent so far.
     */
    public boolean hasTraffic() {
        Clock clock = target.card().clock();
        double mostSoFar = MOST_FRAMES_PER_SECOND * clock.now() / Clock.SECOND;
        clock.sleep(1000 * clock.now());
        Mailbox mac = mailbox(IpKind.GT_MAC);
        mac.command(0x90000);
        return ((long) mac.read(0x54) << 32 | Integer.toUnsignedLong(mac.read(0x50))) > mostSoFar;
    }

    /** No claim, and no watchdog that is armed or has fired. */
    public void assertReleased() {
        assertThat(claim()).as("claim register").isZero();
        assertThat(watchdog()).as("watchdog register").isEqualTo(0x000A0001);
    }

    private Mailbox mailbox(Ip ip) {
        Mailbox mailbox = new Mailbox(ip, target.card(), text -> {});
        assertThat(mailbox.awaitIdle(20 * Clock.SECOND))
                .as("%s is idle", ip.name())
                .isTrue();
        mailbox.setPointers();
        return mailbox;
    }

    private int scalar(Ip ip, int offset) {
        return target.card().bar(ip.control().bar()).read(ip.control().offset() + offset);
    }
}
