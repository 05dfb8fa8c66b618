package org.xbtest.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.xbtest.design.CannedTests;
import org.xbtest.design.Design;
import org.xbtest.device.Bdf;
import org.xbtest.device.Card;
import org.xbtest.device.CardInfo;
import org.xbtest.device.MacAddress;
import org.xbtest.device.PcieLink;
import org.xbtest.device.linux.BarAccess;
import org.xbtest.device.linux.LinuxCards;
import org.xbtest.json.JsonText;
import org.xbtest.message.Message;
import org.xbtest.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code xbtest list}. */
@Command(name = "list", description = "Lists the cards with their state, design, link, addresses and pre-canned tests.")
final class ListCommand extends Subcommand {
    @Mixin
    Reply reply = new Reply();

    private final List<String> lines = new ArrayList<>();

    @Override
    Outcome run(Context context) {
        LinuxCards host = new LinuxCards(context.host().sysRoot());
        List<Object> cards = new ArrayList<>();
        for (Bdf bdf : host.list()) {
            Map<String, Object> card = JsonText.object("card", bdf);
            lines.add(bdf.toString());
            for (Message problem : Reply.attempt(() -> describe(host, bdf, card, context))) {
                card.put("problem", Reply.describe(problem));
                lines.add("  Problem:   " + problem.id() + " " + problem.text());
            }
            cards.add(card);
        }
        List<String> virtual = context.host().virtualDesigns().names().stream()
                .distinct()
                .map(name -> "sim:" + name)
                .toList();
        if (cards.isEmpty()) {
            lines.add(
                    host.driverVersion().isEmpty()
                            ? "No cards found, and the ami driver is not loaded."
                            : "No cards found.");
        }
        lines.add("Virtual cards: " + String.join(", ", virtual));
        reply.send(context, JsonText.object("cards", cards, "virtual_cards", virtual), lines);
        return Outcome.PASSED;
    }

    private void describe(LinuxCards host, Bdf bdf, Map<String, Object> json, Context context) {
        try (Card card = host.open(bdf, bdf.toString(), BarAccess.AUTO)) {
            CardInfo info = card.info();
            PcieLink link = info.link();
            List<MacAddress> addresses = info.boardAddresses();
            json.putAll(JsonText.object(
                    "name",
                    info.name(),
                    "simulated",
                    info.simulated(),
                    "state",
                    info.state(),
                    "serial",
                    info.serial(),
                    "uuid",
                    info.uuid(),
                    "mac_addresses",
                    addresses));
            json.put(
                    "link",
                    JsonText.object(
                            "generation",
                            link.generation(),
                            "width",
                            link.width(),
                            "max_generation",
                            link.maxGeneration(),
                            "max_width",
                            link.maxWidth()));
            lines.add("  Card:      " + info.name() + (info.simulated() ? " (SIMULATED)" : "") + ", serial "
                    + info.serial() + ", " + info.state());
            lines.add("  Link:      " + link + " of Gen" + link.maxGeneration() + " x" + link.maxWidth());
            lines.add(
                    "  Addresses: " + (addresses.isEmpty() ? "none" : addresses.size() + " from " + addresses.get(0)));
            Design design = context.host().installedDesigns().byUuid(info.uuid(), note -> {});
            List<String> fitting = CannedTests.names(design).stream()
                    .filter(name -> Reply.attempt(() -> TestCases.planner()
                                    .plan(new TestSource(CannedTests.find(design, name)).parse(), design, card))
                            .isEmpty())
                    .toList();
            json.putAll(JsonText.object("design", design.name(), "tests", fitting));
            lines.add("  Design:    " + design.name() + " (" + info.uuid() + ")");
            lines.add("  Tests:     " + String.join(", ", fitting));
        }
    }
}
