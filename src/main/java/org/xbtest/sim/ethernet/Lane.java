package org.xbtest.sim.ethernet;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.Clock;
import org.xbtest.ip.map.GtMacRegisters;
import org.xbtest.ip.map.MacCounter;

/** One lane of a GT MAC IP: its settings, the state of its link, its generator and its counters. */
public final class Lane {
    private static final long LOCK_TIME = 250 * Clock.MILLISECOND;
    private static final long REPROGRAM_TIME = Clock.MILLISECOND;

    /** Early enough for the shortest run, of one second, to see a flap. */
    private static final long FLAP_DELAY = 500 * Clock.MILLISECOND;

    private final int number;
    private final LaneBuild build;
    private final Defects defects;
    private final Statistics statistics = new Statistics();
    private final AddressFilter filter = new AddressFilter();
    private final Receiver receiver;

    private LaneSettings settings;
    private boolean hasFramesToSend;
    private @Nullable Generator generator;
    private @Nullable Lane farEnd;

    private Span txReset = Span.NONE;
    private Span rxReset = Span.NONE;
    private Span reprogramming = Span.NONE;
    private Span flap = Span.NONE;

    /** When the link came or will come up; never while there is no signal. */
    private long locksAt = Span.NEVER;

    private boolean linkUp;
    private int liveStatus;
    private int stickyStatus;

    public Lane(int number, LaneBuild build, Defects defects) {
        this.number = number;
        this.build = build;
        this.defects = defects;
        receiver = new Receiver(defects, statistics, filter);
        settings = LaneSettings.afterDownload(build);
    }

    public void configure(int[] words, ScriptMemory memory, long now) {
        LaneSettings wanted = LaneSettings.decode(words, build);
        if (!wanted.speaksLike(settings)) {
            reprogramming = new Span(now, now + REPROGRAM_TIME);
        }
        settings = wanted;
        hasFramesToSend = Arrays.stream(settings.fetchScript(memory)).anyMatch(entry -> Script.size(entry) > 0);
    }

    /** Holds the transmitter in reset from now until {@code txEnd}, then the receiver until {@code rxEnd}. */
    public void reset(long now, long txEnd, long rxEnd) {
        txReset = new Span(now, txEnd);
        rxReset = new Span(txEnd, rxEnd);
    }

    public void run(ScriptMemory memory, long from) {
        if (settings.scriptEntries() > 0 && settings.txEnabled()) {
            generator = new Generator(memory, settings, defects.speedPercent(), from);
        }
        if (defects.flapNanos() > 0) {
            flap = new Span(from + FLAP_DELAY, from + FLAP_DELAY + defects.flapNanos());
        }
    }

    public void stop() {
        generator = null;
    }

    /** Latches and clears all counters, and returns the core's by {@link MacCounter} ordinal. */
    public long[] latch() {
        filter.latch();
        receiver.renewDefects();
        return statistics.latch();
    }

    /** @param base the register of that counter's low word in lane 0 */
    public long trafficCounter(int base) {
        return base == GtMacRegisters.TX_CLOCK_HZ ? settings.rate().cycles(Clock.SECOND) : filter.read(base);
    }

    /** This lane's bits of the status register. */
    public int liveStatus() {
        return liveStatus;
    }

    public int stickyStatus() {
        return stickyStatus;
    }

    public void clearStickyStatus() {
        stickyStatus = 0;
    }

    void listenTo(Lane sender) {
        farEnd = sender;
    }

    /** The lane whose transmitter decides whether this one has a signal. */
    @Nullable
    Lane feeder() {
        return settings.localLoopback() ? this : farEnd;
    }

    LaneSettings settings() {
        return settings;
    }

    boolean isLinkUp() {
        return linkUp;
    }

    boolean hasFramesToSend() {
        return hasFramesToSend;
    }

    /** A card has been on for long before a host first looks at it. */
    void powerUp() {
        linkUp = hasSignal(0);
        locksAt = linkUp ? 0 : Span.NEVER;
    }

    /** Brings the link and the status bits into line with what holds at this time. */
    void settle(long now) {
        locksAt = hasSignal(now) ? Math.min(locksAt, now + LOCK_TIME) : Span.NEVER;
        if (linkUp != (now >= locksAt)) {
            linkUp = !linkUp;
            receiver.retrain(settings.fec());
        }
        if (rxReset.covers(now)) {
            filter.reset();
        }
        liveStatus = GtMacRegisters.txInReset(number).of(txReset.covers(now))
                | GtMacRegisters.rxInReset(number).of(rxReset.covers(now))
                | GtMacRegisters.linkDown(number).of(!linkUp)
                | GtMacRegisters.at10G(number).of(settings.asksFor10G());
        stickyStatus |= liveStatus;
    }

    private boolean hasSignal(long now) {
        Lane sender = feeder();
        if (sender == null || !settings.rxEnabled() || rxReset.covers(now) || reprogramming.covers(now)) {
            return false;
        }
        return sender.transmits(now) && (settings.localLoopback() || (hears(sender) && !flap.covers(now)));
    }

    private boolean transmits(long now) {
        return settings.txEnabled() && !txReset.covers(now) && !reprogramming.covers(now);
    }

    private boolean hears(Lane sender) {
        return !defects.unplugged()
                && !sender.defects.unplugged()
                && !sender.settings.localLoopback()
                && sender.settings.txInverted() == sender.defects.crossed()
                && sender.settings.speaksLike(settings);
    }

    /** The next time at which {@link #settle} may find something changed. */
    long nextEvent(long after) {
        long resets = Math.min(txReset.nextEdge(after), rxReset.nextEdge(after));
        long outages = Math.min(reprogramming.nextEdge(after), flap.nextEdge(after));
        return Math.min(Math.min(resets, outages), locksAt > after ? locksAt : Span.NEVER);
    }

    /** Lets a span with no event in it pass, and returns what the lane sent. It sends even with its link down. */
    @Nullable
    Burst pass(long from, long to) {
        statistics.add(
                MacCounter.CYCLE_COUNT,
                settings.rate().cycles(to) - settings.rate().cycles(from));
        if (linkUp) {
            receiver.overhear(from, to, settings);
        }
        if (generator == null) {
            return null;
        }
        Burst burst = generator.send(from, to);
        statistics.sent(burst);
        return burst;
    }

    void receive(Burst burst) {
        if (linkUp) {
            receiver.receive(burst, settings);
        }
    }
}
