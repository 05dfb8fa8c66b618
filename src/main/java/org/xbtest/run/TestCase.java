package org.xbtest.run;

import java.util.List;
import org.xbtest.design.IpKind;
import org.xbtest.json.Node;

/** A member of {@code testcases}. Its schema is {@code schemas/<name>.json}. */
public interface TestCase {
    String name();

    /** The kind of IP it cannot do without. */
    IpKind needs();

    /**
     * Resolves the member into jobs, and reports to {@code planning} every rule that it breaks. What the schema rejected
     * is missing from the node; the jobs are then thrown away.
     */
    List<Job> plan(Node member, Planning planning);
}
