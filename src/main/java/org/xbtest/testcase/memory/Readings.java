package org.xbtest.testcase.memory;

import org.xbtest.ip.memory.Way;

/** What a row of results is made from: one channel, or several combined. */
interface Readings {
    boolean has(Way way);

    Figures live(Way way);

    Figures average(Way way);

    Integrity liveIntegrity();

    Integrity integrity();
}
