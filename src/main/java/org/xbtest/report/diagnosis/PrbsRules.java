package org.xbtest.report.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.xbtest.report.model.Numbers;
import org.xbtest.report.model.RunResult;

/** What the lanes of one PRBS quad show. */
record PrbsRules(RunResult result, String test, List<RunResult.Diagnosis> found) {
    /** So many errors mean no signal at all: noise and an inverted stream both give far more. */
    private static final double NOISE_BER = 0.05;

    private static final double NOISE_WORD_PERCENT = 90;

    void apply() {
        Evidence all = new Evidence(result.messages()).of(test);
        // A healthy quad that no entry has configured shows an unsteady lock and reset.
        Evidence quad = all.with("ETH_921").any() ? all.where(line -> !line.id().matches("ETH_0(67|68|84)")) : all;
        // Each of these brings the ones after it along.
        boolean quadAtFault = quad.with("ETH_064|ETH_072|ETH_082|ETH_083").shows(Cause.NO_POWER_GOOD, test, found)
                || quad.with("ETH_067").shows(Cause.NO_PLL_LOCK, test, found)
                || quad.with("ETH_065|ETH_068|ETH_069|ETH_084").shows(Cause.STUCK_RESET, test, found)
                || quad.with("ETH_920").shows(Cause.FROZEN_TIMER, test, found)
                || quad.with("ETH_071|ETH_942").shows(Cause.WRONG_RATE, test, found);
        if (quadAtFault) {
            return;
        }
        List<Evidence> lanes = IntStream.range(0, 4)
                .mapToObj(lane -> quad.where(line ->
                        Arrays.stream(Numbers.in(line.text())).findFirst().orElse(-1) == lane))
                .toList();
        long tested = lanes.stream()
                .filter(lane -> lane.with("ETH_059|ETH_060|ETH_086").any())
                .count();
        if (tested > 1 && lanes.stream().filter(lane -> noise(lane).any()).count() == tested) {
            noise(quad).shows(Cause.NO_SIGNAL_ON_PORT, test, found);
            return;
        }
        for (int index = 0; index < lanes.size(); index++) {
            String part = test + " lane[" + index + "]";
            Evidence lane = lanes.get(index);
            if (!lane.with("ETH_058").shows(Cause.ZEROS, part, found)
                    && !noise(lane).shows(Cause.NO_SIGNAL_ON_LANE, part, found)) {
                lane.with("ETH_086|ETH_063|ETH_922").shows(Cause.BIT_ERRORS, part, found);
            }
        }
    }

    private static Evidence noise(Evidence lines) {
        return lines.with("ETH_086|ETH_063").where(line -> {
            double[] numbers = Numbers.in(line.text());
            return numbers.length > 2 && numbers[2] >= (line.id().equals("ETH_086") ? NOISE_BER : NOISE_WORD_PERCENT);
        });
    }
}
