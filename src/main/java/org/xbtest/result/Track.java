package org.xbtest.result;

import java.util.List;
import java.util.Map;

/**
 * One sequence on one piece of the card, with a verdict of its own.
 *
 * @param name unique in a run, such as {@code gt_mac 0}
 * @param sections the members that the test file gave; a track with none has no block in the summary
 * @param parts what an entry gives separate verdicts to, such as {@code lane[0]}; empty if it gives just one
 */
public record Track(String name, Origin origin, List<Section> sections, List<Entry> entries, List<String> parts) {
    /** @param title such as {@code gt_mac 0 lane_config 2} */
    public record Section(String title, Map<String, String> members) {}

    /** @param members as in the test file, without braces: {@code "duration": 1, "mode": "run"} */
    public record Entry(String members, long seconds) {}
}
