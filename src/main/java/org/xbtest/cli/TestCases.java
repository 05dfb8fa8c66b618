package org.xbtest.cli;

import java.util.List;
import org.xbtest.run.Planner;
import org.xbtest.run.TestCase;
import org.xbtest.testcase.dma.DmaTestCase;
import org.xbtest.testcase.gtlpbk.LoopbackTestCase;
import org.xbtest.testcase.gtmac.GtMacTestCase;
import org.xbtest.testcase.gtprbs.SinglePrbsTestCase;
import org.xbtest.testcase.memory.MemoryTestCase;
import org.xbtest.testcase.mmio.MmioTestCase;
import org.xbtest.testcase.multiprbs.Family;
import org.xbtest.testcase.multiprbs.MultiPrbsTestCase;
import org.xbtest.testcase.power.PowerTestCase;
import org.xbtest.testcase.verify.VerifyJob;

/** The test cases that a test file can name, in the order of the summary. */
public final class TestCases {
    private TestCases() {}

    static List<String> names() {
        return planner().testCases().stream().map(TestCase::name).toList();
    }

    public static Planner planner() {
        return new Planner(
                VerifyJob::new,
                List.of(
                        new MmioTestCase(),
                        new DmaTestCase(),
                        new MemoryTestCase(),
                        new PowerTestCase(),
                        new GtMacTestCase(),
                        new LoopbackTestCase(),
                        new SinglePrbsTestCase(),
                        new MultiPrbsTestCase(Family.GTF),
                        new MultiPrbsTestCase(Family.GTM),
                        new MultiPrbsTestCase(Family.GTYP)));
    }
}
