package org.xbtest.testcase.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.xbtest.design.IpKind;
import org.xbtest.design.MemoryType;
import org.xbtest.json.Node;
import org.xbtest.run.Job;
import org.xbtest.run.Planning;
import org.xbtest.run.RunMessages;
import org.xbtest.run.TestCase;

/** {@code testcases.memory}: one job per memory IP, all side by side. */
public final class MemoryTestCase implements TestCase {
    @Override
    public String name() {
        return "memory";
    }

    @Override
    public IpKind needs() {
        return IpKind.MEMORY;
    }

    @Override
    public List<Job> plan(Node member, Planning planning) {
        List<MemoryType> types = planning.design().memories();
        List<Job> jobs = new ArrayList<>();
        for (Node entry : member.members()) {
            Optional<MemoryType> type = types.stream()
                    .filter(known -> known.name().equalsIgnoreCase(entry.name()))
                    .findFirst();
            if (type.isPresent()) {
                jobs.addAll(new TypePlanner(type.get(), entry, planning).plan());
            } else {
                String known = types.stream().map(MemoryType::name).collect(Collectors.joining(", "));
                planning.refuse(
                        entry, RunMessages.NOT_IN_DESIGN.with(entry.path(), "the design's memories are " + known));
            }
        }
        return jobs;
    }
}
