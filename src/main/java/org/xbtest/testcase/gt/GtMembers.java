package org.xbtest.testcase.gt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.xbtest.design.IpKind;
import org.xbtest.json.Node;
import org.xbtest.result.Track;
import org.xbtest.result.Verdict;
import org.xbtest.run.Echo;
import org.xbtest.run.Planning;
import org.xbtest.run.Progress;
import org.xbtest.run.RunMessages;

/** The layout that all GT test cases share: {@code <gt>.global_config} and {@code <gt>.lane_config.<n>}. */
public final class GtMembers {
    public static final int LANES = 4;
    public static final List<String> LANE_PARTS =
            IntStream.range(0, LANES).mapToObj(lane -> "lane[" + lane + "]").toList();

    private static final String DEFAULT = "default";

    private GtMembers() {}

    /** The entries that name a GT of this kind, by GT index. Any other key is refused, unless it is a known word. */
    public static SortedMap<Integer, Node> byGt(Node member, IpKind kind, Set<String> words, Planning planning) {
        List<Integer> gts = planning.design().gts(kind);
        SortedMap<Integer, Node> entries = new TreeMap<>();
        for (Node entry : member.members()) {
            Optional<Integer> gt = gts.stream()
                    .filter(index -> index.toString().equals(entry.name()))
                    .findFirst();
            if (gt.isPresent()) {
                entries.put(gt.get(), entry);
            } else if (!words.contains(entry.name().toLowerCase(Locale.ROOT))) {
                String reason = "the design has " + kind.label() + " IPs on GTs " + gts + " only";
                planning.refuse(entry, RunMessages.NOT_IN_DESIGN.with(entry.path(), reason));
            }
        }
        return entries;
    }

    /** The same, and the entry {@code default}, if there is one, for every GT that has none of its own. */
    public static SortedMap<Integer, Node> byGtOrDefault(Node member, IpKind kind, Planning planning) {
        SortedMap<Integer, Node> entries = byGt(member, kind, Set.of(DEFAULT), planning);
        if (member.get(DEFAULT).exists()) {
            planning.design().gts(kind).forEach(gt -> entries.putIfAbsent(gt, member.get(DEFAULT)));
        }
        return entries;
    }

    public static Node global(Node entry) {
        return entry.get("global_config");
    }

    public static Node lane(Node entry, int lane) {
        return entry.get("lane_config").get(Integer.toString(lane));
    }

    /** @param name such as {@code gt_mac 0} */
    public static List<Track.Section> sections(String name, Node entry) {
        List<Track.Section> sections = new ArrayList<>();
        for (int lane = 0; lane < LANES; lane++) {
            if (!lane(entry, lane).members().isEmpty()) {
                sections.add(Echo.section(name + " lane_config " + lane, lane(entry, lane)));
            }
        }
        sections.add(Echo.section(name + " global_config", global(entry)));
        return sections;
    }

    /** Logs the entry's verdict and ends it. */
    public static void endEntry(Progress progress, List<Verdict> lanes) {
        boolean passed = !progress.entryHasError() && !lanes.contains(Verdict.FAILED);
        progress.log((passed ? GtMessages.ENTRY_PASSED : GtMessages.ENTRY_FAILED).message());
        progress.endEntry(lanes);
    }
}
