package org.xbtest.report.diagnosis;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xbtest.report.model.Collector;
import org.xbtest.report.model.Numbers;
import org.xbtest.report.model.RunResult;
import org.xbtest.report.model.RunResult.Diagnosis;

/** What the lanes of one GT MAC port show. */
record EthernetRules(RunResult result, RunResult.TestResult test, List<Diagnosis> found) {
    private static final Pattern ADDRESS = Pattern.compile("\\p{XDigit}{2}(?::\\p{XDigit}{2}){5}");
    private static final Pattern CONFIGURES = Pattern.compile("conf_\\w+");
    private static final Pattern CORRECTED =
            Pattern.compile(".*(FEC_INC_CORRECT_COUNT|RSFEC_CORRECTED_CW_INC|RSFEC_ERR_COUNT0_INC).*");

    void apply() {
        Evidence port = new Evidence(result.messages()).of(test.name());
        port.with("ETH_049|ETH_056").shows(Cause.MODE_NOT_BUILT, test.name(), found);
        port.with("ETH_040|ETH_904").shows(Cause.WRONG_RATE, test.name(), found);
        Map<String, Evidence> lanes = new TreeMap<>();
        for (int lane = 0; lane < 4; lane++) {
            String header = "Lane[" + lane + "]";
            Evidence own = port.where(line -> line.headers().contains(header));
            if (own.with("ETH_002").any()) {
                lanes.put(header.toLowerCase(Locale.ROOT), own);
            }
        }
        List<String> dark = lanes.keySet().stream()
                .filter(lane -> isDark(lanes.getOrDefault(lane, port)))
                .toList();
        if (lanes.size() > 1 && dark.size() == lanes.size()) {
            darkPort(port.with("ETH_014|ETH_007"));
            return;
        }
        lanes.forEach((lane, own) -> lane(test.name() + " " + lane, own));
    }

    private static boolean isDark(Evidence lane) {
        return lane.with("ETH_014").any() && lane.with("ETH_007").any();
    }

    /** Only a link that has worked in another mode shows that the mode is the cause. */
    private void darkPort(Evidence evidence) {
        Map<Boolean, Set<String>> modes = Map.of(true, new TreeSet<>(), false, new TreeSet<>());
        String mode = "";
        for (RunResult.Entry entry : test.entries()) {
            Matcher configures = CONFIGURES.matcher(entry.members());
            mode = configures.find() ? configures.group() : mode;
            if (entry.members().contains("check_status") && !mode.isEmpty()) {
                Objects.requireNonNull(modes.get(entry.verdict().equals("PASSED")))
                        .add(mode);
            }
        }
        Set<String> good = Objects.requireNonNull(modes.get(true));
        Set<String> bad = Objects.requireNonNull(modes.get(false));
        if (!good.isEmpty() && !bad.isEmpty() && Collections.disjoint(good, bad)) {
            found.add(Cause.MODE_MISMATCH.on(
                    test.name(), List.of("It passes with " + good + ", and has no link with " + bad)));
        } else {
            evidence.shows(Cause.NO_SIGNAL_ON_PORT, test.name(), found);
        }
    }

    private void lane(String part, Evidence lane) {
        if (isDark(lane)) {
            lane.with("ETH_014|ETH_007").shows(Cause.NO_SIGNAL_ON_LANE, part, found);
            return;
        }
        Evidence errors = lane.with("ETH_004|ETH_906");
        boolean explained = lane.with("ETH_014|ETH_016|ETH_018").shows(Cause.LINK_FLAP, part, found)
                || errors.where(line -> !CORRECTED.matcher(line.text()).matches())
                        .shows(Cause.CORRUPT_FRAMES, part, found)
                || miswired(part, lane)
                || lane.with("ETH_007").shows(Cause.NOTHING_ARRIVES, part, found);
        if (!explained) {
            errors.shows(Cause.MARGINAL_LINK, part, found);
            lane.with("ETH_024").shows(Cause.FRAMES_LOST, part, found);
        }
        lane.with("ETH_902|ETH_042")
                .where(line -> {
                    double[] numbers = Numbers.in(line.text());
                    return numbers.length > 1 && numbers[0] < numbers[1];
                })
                .shows(Cause.SLOW_GENERATOR, part, found);
    }

    /** The last stranger's source address is looked up in the address tables of all ports. */
    private boolean miswired(String part, Evidence lane) {
        Evidence tables = new Evidence(result.messages()).with("ETH_031");
        for (RunResult.Line stranger :
                lane.with("ETH_024|ETH_909").any() ? lane.with("ETH_910").lines() : List.<RunResult.Line>of()) {
            Matcher source = ADDRESS.matcher(stranger.text().split(";", 2)[0]);
            String address = source.find() ? source.group() : "none";
            for (RunResult.Line row : tables.lines()) {
                String[] cells = row.text().strip().split("\\s*\\|\\s*");
                if (cells.length > 1 && cells[1].equals(address)) {
                    String sender = Collector.testOf(row) + " lane[" + cells[0] + "]";
                    found.add(Cause.MISWIRED.on(
                            part, List.of("It is wired to " + sender + ", whose address is " + address, stranger)));
                    return true;
                }
            }
        }
        return false;
    }
}
