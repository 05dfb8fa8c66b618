package org.xbtest.testcase.multiprbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.xbtest.ip.prbs.QuadCounts;
import org.xbtest.ip.prbs.QuadTxCounts;
import org.xbtest.message.Message;

/** Flags that rise after the last counted second. Lane 0 of a GTM: 56.42 Gb/s in words of 128 bits. */
class LaneTallyTest {
    private static final long WORDS = 440_781_250;
    private static final int ERROR_SEEN = 1 << 20;
    private static final int RX_SEED_ZERO = 1 << 24;
    private static final int TX_SEED_ZERO = 1 << 28;

    @Test
    void aLateZeroSeedFails() {
        assertThat(faults(0, 1e-9)).isEmpty();
        assertThat(faults(RX_SEED_ZERO, 1e-9)).containsExactly("ETH_058");
        assertThat(faults(TX_SEED_ZERO, 1e-9)).containsExactly("ETH_058");
    }

    @Test
    void anUncountedErrorIsHeldToTheLimit() {
        // One error in 56.42e9 bits is 1.77e-11.
        assertThat(faults(ERROR_SEEN, 1.7e-11)).containsExactly("ETH_086");
        assertThat(faults(ERROR_SEEN, 1.8e-11)).isEmpty();
    }

    private static List<String> faults(int statusAtCheck, double berLimit) {
        LaneTally tally = new LaneTally(Family.GTM, new QuadPlan.Lane(0, true, 0, berLimit));
        tally.add(new QuadCounts.Lane(WORDS, 0), 0);
        List<Message> findings = tally.check(statusAtCheck, new QuadTxCounts(List.of(WORDS), 1, 1));
        assertThat(findings).containsAll(tally.faults());
        return tally.faults().stream().map(Message::id).toList();
    }
}
