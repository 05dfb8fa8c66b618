package org.xbtest.testcase.transfer;

import java.util.OptionalLong;
import org.xbtest.design.Band;
import org.xbtest.design.TransferLimits;
import org.xbtest.device.PcieLink;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;

/** What is judged in an entry. The bands are in the test case's own unit. */
public record Checks(boolean bandwidth, boolean integrity, boolean stopOnError, Band write, Band read) {
    public static final long NO_LIMIT = 0xFFFF_FFFFL;

    /** @param fallback for each end that neither the test file nor the card definition gives */
    public static Checks of(Settings settings, TransferLimits card, Band fallback, Planning planning) {
        return new Checks(
                settings.flag("check_bw", false),
                settings.flag("check_data_integrity", true),
                settings.flag("stop_on_error", false),
                band(
                        settings,
                        "wr",
                        card.writeLow().orElse(fallback.low()),
                        card.writeHigh().orElse(fallback.high()),
                        planning),
                band(
                        settings,
                        "rd",
                        card.readLow().orElse(fallback.low()),
                        card.readHigh().orElse(fallback.high()),
                        planning));
    }

    /** The raw rate of the card's best link in MiB/s, if the link is known. */
    public static OptionalLong peak(PcieLink link) {
        boolean known = link.maxGeneration() > 0 && link.maxWidth() > 0;
        return known ? OptionalLong.of((256L << (link.maxGeneration() - 1)) * link.maxWidth()) : OptionalLong.empty();
    }

    private static Band band(Settings settings, String direction, long low, long high, Planning planning) {
        String lowName = "lo_thresh_" + direction;
        String highName = "hi_thresh_" + direction;
        Band band = new Band(settings.number(lowName, low), settings.number(highName, high));
        if (band.low() > band.high()) {
            Node where = settings.node(lowName).exists() ? settings.node(lowName) : settings.node(highName);
            planning.refuse(where, JsonMessages.LOW_ABOVE_HIGH.with(lowName, band.low(), highName, band.high()));
        }
        return band;
    }
}
