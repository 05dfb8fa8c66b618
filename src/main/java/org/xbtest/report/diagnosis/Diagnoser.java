package org.xbtest.report.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xbtest.report.model.RunResult;
import org.xbtest.report.model.RunResult.Diagnosis;

/** A pure function from a run's result to its diagnoses: those of the card as a whole first. */
public final class Diagnoser {
    private Diagnoser() {}

    public static List<Diagnosis> of(RunResult result) {
        List<Diagnosis> found = new ArrayList<>();
        Evidence all = new Evidence(result.messages());
        card(all, found);
        for (RunResult.TestResult test : result.tests()) {
            String kind = test.name().split(" ", 2)[0];
            switch (kind) {
                case "gt_mac" -> new EthernetRules(result, test, found).apply();
                case "gt_prbs", "gtf_prbs", "gtm_prbs", "gtyp_prbs" ->
                    new PrbsRules(result, test.name(), found).apply();
                case "memory" -> new MemoryRules(result, test.name(), found).channels();
                case "dma", "mmio" -> new MemoryRules(result, test.name(), found).transfers();
                default -> {}
            }
            LoadRule.apply(result, test, found);
        }
        if (found.stream().noneMatch(diagnosis -> diagnosis.part().equals("PCIe link"))) {
            all.with("ITF_138").saying("PCIe").shows(Cause.NARROW_LINK, "PCIe link", found);
        }
        return found;
    }

    /** The lines of the summary for one diagnosis. */
    public static List<String> lines(Diagnosis diagnosis) {
        List<String> lines = new ArrayList<>(List.of("Diagnosis: " + diagnosis.part() + ": " + diagnosis.finding()));
        lines.add((diagnosis.candidates().size() == 1 ? "\t- Cause     : " : "\t- Candidates: ")
                + String.join("; ", diagnosis.candidates()));
        diagnosis.evidence().forEach(evidence -> lines.add("\t- Evidence  : " + evidence));
        lines.add("\t- Next step : " + diagnosis.nextStep());
        return lines;
    }

    private static void card(Evidence all, List<Diagnosis> found) {
        Evidence limits = all.with("MGT_(005|016|019|900|901)");
        limits.saying("temperature")
                .where(line -> !line.text().contains("lower"))
                .shows(Cause.OVERHEATING, "card", found);
        limits.where(line -> !line.text().contains("temperature")).shows(Cause.ELECTRICAL_LIMIT, "card", found);
        if (!all.with("ITF_925").shows(Cause.CARD_GONE, "card", found)) {
            all.with("MGT_(010|023|902|903|904)|ITF_175").shows(Cause.SENSORS_LOST, "sensors", found);
        }
        // AMD's program gives up on its mailboxes once it is aborting, so only a first error means a stuck IP.
        Evidence firstError = new Evidence(
                all.lines().stream().filter(RunResult.Line::failsRun).limit(1).toList());
        byIp(firstError.with("ITF_163|ITF_167"), Cause.STUCK_IP, found);
        byIp(all.with("VER_00[235]"), Cause.WRONG_IP, found);
        all.with("CMN_041").shows(Cause.THROTTLED, "card", found);
        all.with("PWR_903").shows(Cause.LOAD_LOST, "power", found);
        all.with("PWR_905").shows(Cause.NO_LOAD, "power", found);
    }

    private static void byIp(Evidence evidence, Cause cause, List<Diagnosis> found) {
        Pattern name = Pattern.compile("krnl_\\w+");
        Map<String, List<RunResult.Line>> byName = new LinkedHashMap<>();
        for (RunResult.Line line : evidence.lines()) {
            Matcher ip = name.matcher(line.text());
            byName.computeIfAbsent(ip.find() ? ip.group() : "an IP", key -> new ArrayList<>())
                    .add(line);
        }
        byName.forEach((ip, lines) -> found.add(cause.on(ip, lines)));
    }
}
