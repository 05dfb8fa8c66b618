package org.xbtest.device.linux;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.Bar;
import org.xbtest.device.Card;
import org.xbtest.device.CardInfo;
import org.xbtest.device.CardLock;
import org.xbtest.device.Clock;
import org.xbtest.device.Dma;
import org.xbtest.device.RealClock;
import org.xbtest.device.Sensor;

/** An open card. Closing it closes its BARs, and then gives up its lock. */
final class LinuxCard implements Card {
    private final CardInfo info;
    private final LinuxBars bars;
    private final Supplier<CardLock> locking;
    private final Supplier<Dma> dma;
    private final PciFunction function;
    private final Clock clock = new RealClock();
    private final List<CardLock> locks = new CopyOnWriteArrayList<>();
    private @Nullable List<Sensor> sensors;

    LinuxCard(CardInfo info, PciFunction function, LinuxBars bars, Supplier<CardLock> locking, Supplier<Dma> dma) {
        this.dma = dma;
        this.info = info;
        this.function = function;
        this.bars = bars;
        this.locking = locking;
    }

    @Override
    public CardInfo info() {
        return info;
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public synchronized List<Sensor> sensors() {
        if (sensors == null) {
            sensors = Hwmon.sensors(function, bars::setSensorCache);
        }
        return sensors;
    }

    @Override
    public Dma openDma() {
        return dma.get();
    }

    @Override
    public Bar bar(int index) {
        return bars.get(index);
    }

    @Override
    public CardLock lock() {
        CardLock lock = locking.get();
        locks.add(lock);
        return lock;
    }

    @Override
    public void close() {
        bars.close();
        locks.forEach(CardLock::close);
    }
}
