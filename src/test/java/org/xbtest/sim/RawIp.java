package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;

import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.device.Bar;
import org.xbtest.device.Card;
import org.xbtest.device.Clock;

/** A host for one IP that knows only the literal offsets of the fact sheets. */
final class RawIp {
    final Ip ip;
    private final Bar bar;
    private final Clock clock;

    RawIp(Card card, Ip ip) {
        this(card.bar(0), card.clock(), ip);
    }

    RawIp(Bar bar, Clock clock, Ip ip) {
        this.bar = bar;
        this.clock = clock;
        this.ip = ip;
        point(0, ip.slice().cardAddress());
    }

    static RawIp of(Card card, Design design, String name) {
        return new RawIp(
                card,
                design.ips().stream()
                        .filter(ip -> ip.name().equals(name))
                        .findFirst()
                        .orElseThrow());
    }

    void point(int pointer, long address) {
        poke(0x30 + 8 * pointer, (int) address);
        poke(0x34 + 8 * pointer, (int) (address >>> 32));
    }

    void poke(int offset, int value) {
        bar.write(ip.control().offset() + offset, value);
    }

    int peek(int offset) {
        return bar.read(ip.control().offset() + offset);
    }

    void start(int command) {
        poke(0x10, command);
        poke(0x00, 1);
    }

    void command(int command) {
        start(command);
        long deadline = clock.now() + 20 * Clock.SECOND;
        while ((peek(0x00) & 6) != 6) {
            assertThat(clock.now()).as("command 0x%x is done", command).isLessThan(deadline);
            clock.sleep(20_000);
        }
    }

    int read(int register) {
        command(register << 4 | 1);
        return word(0);
    }

    void write(int register, int value) {
        poke(0x18, value);
        command(register << 4);
    }

    int word(int index) {
        return bar.read(ip.slice().offset() + 4L * index);
    }

    void words(int first, int... values) {
        bar.write(ip.slice().offset() + 4L * first, values);
    }

    long statistic(int lane, int counter) {
        int low = 64 + 96 * lane + 2 * counter;
        return (long) word(low + 1) << 32 | Integer.toUnsignedLong(word(low));
    }

    long traffic(int base, int lane) {
        return (long) read(base + 4 + lane) << 32 | Integer.toUnsignedLong(read(base + lane));
    }
}
