package org.xbtest.testcase.gtmac;

import org.xbtest.json.Node;
import org.xbtest.result.Origin;
import org.xbtest.testcase.gt.GtMembers;

/** The entry of one GT in the test file. */
record Port(int gt, Node entry) {
    Origin origin() {
        return Origin.of("GT_MAC[" + gt + "]");
    }

    Node global() {
        return GtMembers.global(entry);
    }

    Node lane(int lane) {
        return GtMembers.lane(entry, lane);
    }
}
