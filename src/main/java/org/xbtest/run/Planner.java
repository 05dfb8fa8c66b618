package org.xbtest.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.xbtest.design.Design;
import org.xbtest.device.Card;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.JsonSchema;
import org.xbtest.json.Nearest;
import org.xbtest.json.Node;
import org.xbtest.message.Refusal;
import org.xbtest.result.Origin;
import org.xbtest.run.sensor.SensorPlan;

/** Turns a test file into a {@link Plan}, or refuses it with every problem it has. Touches no register. */
public final class Planner {
    private static final Origin ORIGIN = Origin.of("INPUT_PARSER");

    private final Function<Design, Job> verify;
    private final List<TestCase> testCases;

    /**
     * @param verify the job that every run starts with
     * @param testCases in the order of the summary
     */
    public Planner(Function<Design, Job> verify, List<TestCase> testCases) {
        this.verify = verify;
        this.testCases = testCases;
    }

    public List<TestCase> testCases() {
        return testCases;
    }

    /** @throws Refusal with all the problems of the file */
    public Plan plan(Node file, Design design, Card card) {
        if (file.mentions("device")) {
            throw new Refusal(RunMessages.CARD_DEFINITION_AS_TEST
                    .message()
                    .at(file.get("device").place()));
        }
        Planning planning = new Planning(design, card.info());
        Node root = JsonSchema.load("test-file").check(file, planning.problems());
        Node task = root.get("tasks").get("device_mgmt");
        SensorPlan sensors = new SensorPlanner(card.sensors(), planning).plan(task);
        planning.useSensors(sensors);
        Node members = root.get("testcases");
        refuseUnknown(members, planning);
        List<Job> jobs = new ArrayList<>(List.of(verify.apply(design)));
        for (TestCase testCase : testCases) {
            Node member = members.get(testCase.name());
            if (member.exists()) {
                jobs.addAll(plan(testCase, member, planning));
            }
        }
        int watchdog = TaskPlanner.watchdogSeconds(task, planning);
        planning.problems().throwIfRefusing();
        planning.problems().all().forEach(warning -> planning.note(ORIGIN, warning));
        return new Plan(List.copyOf(jobs), List.copyOf(planning.notes()), watchdog, sensors);
    }

    private void refuseUnknown(Node members, Planning planning) {
        List<String> names = testCases.stream().map(TestCase::name).toList();
        for (Node member : members.members()) {
            String name = member.name().toLowerCase(Locale.ROOT);
            if (name.startsWith("p2p_")) {
                planning.refuse(member, RunMessages.NO_P2P.with(member.name(), "peer-to-peer transfers need XRT"));
            } else if (!names.contains(name)) {
                planning.refuse(
                        member,
                        JsonMessages.UNKNOWN_MEMBER
                                .with("test file", member.path())
                                .advise(Nearest.advice(name, names)));
            }
        }
    }

    private static List<Job> plan(TestCase testCase, Node member, Planning planning) {
        Node checked = JsonSchema.load(testCase.name()).check(member, planning.problems());
        if (planning.design().ips(testCase.needs()).isEmpty()) {
            String reason = "design " + planning.design().name() + " has no "
                    + testCase.needs().label() + " IP";
            planning.refuse(member, RunMessages.NOT_IN_DESIGN.with(member.path(), reason));
            return List.of();
        }
        List<Job> jobs = checked.exists() ? testCase.plan(checked, planning) : List.of();
        if (jobs.isEmpty() && !planning.problems().refuses()) {
            planning.refuse(member, RunMessages.TESTS_NOTHING.with(member.path()));
        }
        return jobs;
    }
}
