package org.xbtest.report.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ThinnedTest {
    @Test
    void aDayOfSamplesKeepsItsOneSecondPeakAndDip() {
        Thinned thinned = new Thinned("power", "W");
        for (int second = 0; second < 86_400; second++) {
            thinned.add(second, second == 12_345 ? 300 : second == 70_001 ? 3 : 100 + second % 7);
        }
        RunResult.Series series = thinned.series();
        assertThat(series.times()).hasSizeLessThanOrEqualTo(1000).isSorted();
        assertThat(series.times().get(series.values().indexOf(300.0))).isEqualTo(12_345);
        assertThat(series.times().get(series.values().indexOf(3.0))).isEqualTo(70_001);
    }
}
