package org.xbtest.testcase.memory;

import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.SharedFiles;

/** Test files for the design {@code dual_mac}: two DDR banks, and four HBM channels of 256 MB and 32-byte words. */
final class MemoryFiles {
    static final String HBM_IP = "krnl_memtest_hbm_04_00";

    private MemoryFiles() {}

    /** Single quotes stand for double ones. */
    static Ran run(Lab lab, String memory, String... more) {
        return lab.withDesigns(SharedFiles.archives())
                .testOn("sim:dual_mac", ("{'testcases': {'memory': {" + memory + "}}}").replace('\'', '"'), more);
    }

    /** @param global and {@code beside} are empty, or end in a comma */
    static String hbm(String entries, String global, String beside) {
        return "'HBM': {" + beside + "'global_config': {" + global + "'test_sequence': [" + entries + "]}}";
    }

    static String entry(int seconds, String mode) {
        return "{'duration': " + seconds + ", 'mode': '" + mode + "'}";
    }
}
