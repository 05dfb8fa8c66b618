package org.xbtest.run;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.xbtest.design.Design;
import org.xbtest.design.IpKind;
import org.xbtest.device.CardInfo;
import org.xbtest.device.PcieLink;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;

/** Logs what the card and its design are, and warns of a card that is not at its best. */
final class CardFacts {
    private static final Origin CARD = Origin.of("XBT_SW_CFG");
    private static final Origin DEVICE = Origin.of("DEVICE");

    private CardFacts() {}

    static void log(CardInfo card, Design design, Events events) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("Device name", card.name());
        facts.put("Current device state", card.state());
        facts.put("Logic UUID", card.uuid());
        facts.put("Design", design.name());
        facts.put("Serial number", card.serial());
        facts.put("PCIe link", card.link());
        facts.put("CPU affinity", card.cpuAffinity());
        facts.put("AMC version", card.firmwareVersion());
        facts.forEach((label, value) ->
                events.log(CARD, RunMessages.CARD_FACT.with(String.format(Locale.ROOT, "%-27s", label), value)));
        PcieLink link = card.link();
        warnUnless(events, "device state", card.state(), CardInfo.READY);
        warnUnless(events, "PCIe generation", link.generation(), link.maxGeneration());
        warnUnless(events, "PCIe width", link.width(), link.maxWidth());
        if (design.build().internal()) {
            events.log(CARD, RunMessages.INTERNAL_DESIGN.message());
        }
        events.log(DEVICE, RunMessages.SETTING_UP_IPS.message());
        if (!design.companions().isEmpty()) {
            events.log(DEVICE, RunMessages.IP_COUNT.with(design.companions().size(), "ignored (companion)"));
        }
        for (IpKind kind : IpKind.values()) {
            if (!design.ips(kind).isEmpty()) {
                events.log(DEVICE, RunMessages.IP_COUNT.with(design.ips(kind).size(), kind.label()));
            }
        }
        if (!design.unknownIps().isEmpty()) {
            events.log(DEVICE, RunMessages.UNKNOWN_IPS.with(String.join(", ", design.unknownIps())));
        }
    }

    private static void warnUnless(Events events, String item, Object actual, Object expected) {
        if (!actual.equals(expected)) {
            events.log(CARD, RunMessages.CARD_DEGRADED.with(item, actual, expected));
        }
    }
}
