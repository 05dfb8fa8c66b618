package org.xbtest.testing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.device.Bar;
import org.xbtest.device.Card;
import org.xbtest.device.CardInfo;
import org.xbtest.device.CardLock;
import org.xbtest.device.Clock;
import org.xbtest.device.Sensor;

/** Sits between host and card, turns BAR accesses back into operations on IPs, and can falsify what is read. */
public final class Tap {
    private final Map<String, TappedIp> ips = new LinkedHashMap<>();
    private ToIntFunction<Read> answers = Read::value;
    private ToIntBiFunction<Ip, Integer> control = (ip, value) -> value;

    /**
     * A word on its way to the host.
     *
     * @param kind READ, BULK or SLICE_READ
     * @param target as in {@link Op}
     * @param index the word's place in the slice
     * @param earlier what was done to this IP before the operation that the word belongs to
     */
    public record Read(Ip ip, Op.Kind kind, int target, int index, int value, List<Op> earlier) {
        public boolean ofRegister(String ipName, int register) {
            return kind == Op.Kind.READ && target == register && ip.name().equals(ipName);
        }
    }

    private Tap() {}

    /** Taps every later run of the lab. It keeps the operations of the last run that opened a card. */
    public static Tap on(Lab lab) {
        Tap tap = new Tap();
        lab.wrapping(card -> tap.wrap(card, lab.target().design()));
        return tap;
    }

    /** The host gets the function's result in place of each word that it reads from a slice. */
    public Tap substituting(ToIntFunction<Read> substitute) {
        answers = substitute;
        return this;
    }

    /** The same for the word with the start, done and idle bits. */
    public Tap substitutingControl(ToIntBiFunction<Ip, Integer> substitute) {
        control = substitute;
        return this;
    }

    /** In order, with the values as the host saw them. Empty if no card was opened. */
    public synchronized List<Op> ops(String ipName) {
        return ips.isEmpty()
                ? List.of()
                : Objects.requireNonNull(ips.get(ipName), ipName).ops();
    }

    private synchronized Card wrap(Card card, Design design) {
        ips.clear();
        design.ips().forEach(ip -> ips.put(ip.name(), new TappedIp(ip, card.clock())));
        return new TappedCard(card);
    }

    private synchronized int afterRead(int bar, long offset, int value) {
        for (TappedIp tapped : ips.values()) {
            Ip ip = tapped.ip();
            if (ip.control().bar() == bar && ip.control().offset() == offset) {
                return control.applyAsInt(ip, value);
            }
            if (ip.slice().contains(bar, offset, Integer.BYTES)) {
                return tapped.sliceRead((int) (offset - ip.slice().offset()) / Integer.BYTES, value, answers);
            }
        }
        return value;
    }

    private synchronized void afterWrite(int bar, long offset, int value) {
        for (TappedIp tapped : ips.values()) {
            Ip ip = tapped.ip();
            if (ip.control().contains(bar, offset, Integer.BYTES)) {
                tapped.controlWrite((int) (offset - ip.control().offset()), value);
            } else if (ip.slice().contains(bar, offset, Integer.BYTES)) {
                tapped.sliceWrite((int) (offset - ip.slice().offset()) / Integer.BYTES, value);
            }
        }
    }

    private final class TappedCard implements Card {
        private final Card card;

        TappedCard(Card card) {
            this.card = card;
        }

        @Override
        public CardInfo info() {
            return card.info();
        }

        @Override
        public Clock clock() {
            return card.clock();
        }

        @Override
        public Bar bar(int index) {
            Bar bar = card.bar(index);
            return new Bar() {
                @Override
                public long size() {
                    return bar.size();
                }

                @Override
                public int read(long offset) {
                    return afterRead(index, offset, bar.read(offset));
                }

                @Override
                public void write(long offset, int value) {
                    bar.write(offset, value);
                    afterWrite(index, offset, value);
                }
            };
        }

        @Override
        public List<Sensor> sensors() {
            return card.sensors();
        }

        @Override
        public CardLock lock() {
            return card.lock();
        }

        @Override
        public void close() {
            card.close();
        }
    }
}
