package org.xbtest.testcase.power;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.json.Node;
import org.xbtest.result.Origin;
import org.xbtest.result.Track;
import org.xbtest.run.Echo;
import org.xbtest.run.Job;
import org.xbtest.run.Planning;
import org.xbtest.run.Settings;
import org.xbtest.run.TestCase;

/** {@code testcases.power}: one job that drives all the power IPs alike. */
public final class PowerTestCase implements TestCase {
    private static final Origin ORIGIN = Origin.of("POWER");
    private static final List<String> ECHOED =
            List.of(StepReader.TOGGLE_RATE, StepReader.TARGET_POWER, StepReader.TOLERANCE, StepReader.MAX_TOGGLE_RATE);

    @Override
    public String name() {
        return "power";
    }

    @Override
    public IpKind needs() {
        return IpKind.POWER;
    }

    @Override
    public List<Job> plan(Node member, Planning planning) {
        if (planning.sensors().cardTemperature().isEmpty()) {
            planning.refuse(member, PowerMessages.NO_TEMPERATURE_SENSOR.message());
        }
        Node global = member.get("global_config");
        Settings settings = planning.settings(ORIGIN, global);
        boolean ramps = !settings.flag("disable_toggle_ramp", false);
        Set<Resource> resources = resources(settings, planning);
        List<Node> entries = global.get("test_sequence").elements().stream()
                .filter(entry -> entry.get("duration").exists())
                .toList();
        Track track = new Track(
                name(),
                ORIGIN,
                List.of(Echo.section("power global_config", global)),
                entries.stream().map(entry -> Echo.entry(entry, ECHOED)).toList(),
                List.of());
        List<Step> steps = new StepReader(settings, planning).read(entries);
        return List.of(new PowerJob(new PowerPlan(track, steps, resources, ramps)));
    }

    private static Set<Resource> resources(Settings settings, Planning planning) {
        Node aie = settings.node(Resource.AIE.member());
        if (aie.exists() && !usesAie(planning.design())) {
            planning.refuse(aie, PowerMessages.NOT_HERE.with(aie.path(), "the design loads no AI engines"));
        }
        Set<Resource> enabled = EnumSet.allOf(Resource.class);
        enabled.removeIf(resource -> settings.flag(resource.member(), false));
        for (Resource resource : Resource.values()) {
            if (!enabled.contains(resource)) {
                planning.note(ORIGIN, PowerMessages.RESOURCE_OFF.with(resource));
            }
        }
        return Set.copyOf(enabled);
    }

    private static boolean usesAie(Design design) {
        return design.ips().stream().flatMap(ip -> ip.power().stream()).anyMatch(Ip.PowerBuild::usesAie);
    }
}
