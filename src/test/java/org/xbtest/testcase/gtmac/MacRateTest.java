package org.xbtest.testcase.gtmac;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.design.IpKind;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.Tap;

class MacRateTest {
    @TempDir
    Path folder;

    @Test
    void aLaneAtTheOtherRateAbortsTheRun() {
        Ran ran = withBitsSet(0x14, 0x1000).exits(4);
        assertThat(ran.errorIds()).contains("ETH_040");
    }

    @Test
    void anUnknownRateCodeRunsNoEntry() {
        Ran ran = withBitsSet(0x05, 0x180);
        assertThat(ran.status()).isNotZero();
        assertThat(ran.errorIds()).contains("ETH_050");
        assertThat(ran.lines("CMN_033")).noneMatch(line -> line.startsWith("PASS") && line.contains("GT_MAC"));
    }

    private Ran withBitsSet(int register, int bits) {
        Lab lab = new Lab(folder);
        Tap.on(lab)
                .substituting(read -> read.ip().kind() == IpKind.GT_MAC
                                && read.ofRegister(read.ip().name(), register)
                        ? read.value() | bits
                        : read.value());
        return lab.test(MacFiles.matched(""));
    }
}
