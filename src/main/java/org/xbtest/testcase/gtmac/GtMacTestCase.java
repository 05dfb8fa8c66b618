package org.xbtest.testcase.gtmac;

import java.util.List;
import org.xbtest.design.IpKind;
import org.xbtest.json.Node;
import org.xbtest.run.Job;
import org.xbtest.run.Planning;
import org.xbtest.run.TestCase;

/** {@code testcases.gt_mac}: one job per GT, or per pair of GTs that are cabled together. */
public final class GtMacTestCase implements TestCase {
    @Override
    public String name() {
        return "gt_mac";
    }

    @Override
    public IpKind needs() {
        return IpKind.GT_MAC;
    }

    @Override
    public List<Job> plan(Node member, Planning planning) {
        AddressBook addresses = new AddressBook(planning);
        List<MacJob> jobs = Connections.groups(member, planning).stream()
                .map(group -> new GroupPlanner(group, addresses, planning).plan())
                .toList();
        PlanNotes.add(jobs.stream().flatMap(job -> job.ports().stream()).toList(), planning);
        return List.copyOf(jobs);
    }
}
