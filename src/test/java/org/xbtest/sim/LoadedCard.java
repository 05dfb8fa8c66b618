package org.xbtest.sim;

import java.util.List;
import org.xbtest.design.Design;
import org.xbtest.device.Card;
import org.xbtest.device.Clock;
import org.xbtest.device.Sensor;

/** An in-process card, with a host for its Verify and power IPs. */
final class LoadedCard {
    static final int ALL_RESOURCES = 0x001F0000;

    final VirtualCard card;
    final RawIp verify;
    final RawIp power;

    LoadedCard(String... faults) {
        this(Designs.SIM, faults);
    }

    LoadedCard(Design design, String... faults) {
        card = new VirtualCard(SimSetup.of(design, Cabling.LOOPBACK, List.of(faults)), "sim", 1, 0);
        verify = RawIp.of(card, design, "krnl_verify");
        power = RawIp.of(card, design, "krnl_powertest_slr0");
    }

    static Sensor sensor(Card card, String label, Sensor.Quantity quantity) {
        return card.sensors().stream()
                .filter(sensor -> sensor.label().equals(label) && sensor.quantity() == quantity)
                .findFirst()
                .orElseThrow();
    }

    void toggle(int code) {
        power.write(0x20, ALL_RESOURCES | code);
    }

    void pass(long seconds) {
        card.clock().sleep(seconds * Clock.SECOND);
    }

    Sensor device() {
        return sensor(card, "Device", Sensor.Quantity.TEMPERATURE);
    }

    double value(String label, Sensor.Quantity quantity) {
        return sensor(card, label, quantity).read().value().orElseThrow();
    }

    double watts() {
        return value("Total_Power", Sensor.Quantity.POWER);
    }

    double celsius() {
        return device().read().value().orElseThrow();
    }
}
