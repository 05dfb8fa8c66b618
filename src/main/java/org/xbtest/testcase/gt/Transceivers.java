package org.xbtest.testcase.gt;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.xbtest.design.CardDefinition;
import org.xbtest.design.CardDefinition.Transceiver;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;

/** Resolves the analogue settings of a lane: its own members, else the global ones, else the card definition's. */
public final class Transceivers {
    /** The most that a five-bit emphasis field holds. */
    public static final int NARROW_EMPHASIS = 31;

    private static final int MAX_SWING = 31;
    private static final int MAX_MAIN_CURSOR = 127;
    private static final String INVERTED = "inverted";

    private final Planning planning;
    private final Transceiver card;
    private final int maxEmphasis;

    public Transceivers(int gt, Settings global, int maxEmphasis, Planning planning) {
        CardDefinition.Gt choices =
                Objects.requireNonNull(planning.design().card().gts().get(gt));
        this.planning = planning;
        this.card = global.text("gt_settings", "module").equals("cable") ? choices.cable() : choices.module();
        this.maxEmphasis = maxEmphasis;
    }

    public Transceiver of(Settings lane) {
        return new Transceiver(
                number(lane, "gt_tx_diffctrl", card.swing(), MAX_SWING),
                number(lane, "gt_tx_main_cursor", card.mainCursor(), MAX_MAIN_CURSOR),
                number(lane, "gt_tx_pre_emph", card.preEmphasis(), maxEmphasis),
                number(lane, "gt_tx_post_emph", card.postEmphasis(), maxEmphasis),
                lane.flag("gt_rx_use_lpm", card.lpm()),
                lane.text("gt_tx_polarity", polarity(card.txInverted())).equals(INVERTED),
                lane.node("gt_rx_polarity").text(polarity(card.rxInverted())).equals(INVERTED));
    }

    /** The settings under their member names, for the log. */
    public static Map<String, Object> describe(Transceiver settings) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("gt_tx_diffctrl", settings.swing());
        members.put("gt_tx_main_cursor", settings.mainCursor());
        members.put("gt_tx_pre_emph", settings.preEmphasis());
        members.put("gt_tx_post_emph", settings.postEmphasis());
        members.put("gt_rx_use_lpm", settings.lpm());
        members.put("gt_tx_polarity", polarity(settings.txInverted()));
        return members;
    }

    public static String polarity(boolean inverted) {
        return inverted ? INVERTED : "normal";
    }

    private long number(Settings lane, String member, long fromCard, int max) {
        long value = lane.number(member, fromCard);
        if (value > max) {
            Node given = lane.node(member);
            planning.refuse(
                    given,
                    given.exists()
                            ? JsonMessages.TOO_HIGH.with(value, given.path(), 0, max)
                            : GtMessages.DEFAULT_OUT_OF_RANGE.with(value, member, 0, max));
        }
        // A refused value must still fit its field: planning goes on.
        return Math.min(value, max);
    }
}
