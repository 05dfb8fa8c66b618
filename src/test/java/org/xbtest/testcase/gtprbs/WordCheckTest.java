package org.xbtest.testcase.gtprbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.ip.SingleQuad;
import org.xbtest.message.Message;

/** Each limit, from both sides. */
class WordCheckTest {
    /** Two seconds of 66-bit words at 25.78125 Gb/s. */
    private static final long WORDS = 781_250_000;

    @ParameterizedTest
    @CsvSource({"0, ETH_061", "0.994, ETH_942", "0.996, ''", "1.004, ''", "1.006, ETH_942"})
    void theRateMayBeHalfAPercentOff(double share, String ids) {
        assertThat(errors(0, (long) (share * WORDS), 0, 0)).isEqualTo(ids);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, ''", "0, 1, ETH_057 ETH_063", "1e-9, 51, ''", "1e-9, 52, ETH_057 ETH_063"})
    void errorsAreHeldToTheLimit(double limit, long errored, String ids) {
        assertThat(errors(limit, WORDS, errored, 0)).isEqualTo(ids);
    }

    @ParameterizedTest
    @CsvSource({"12, ETH_057 ETH_063", "16, ETH_058", "20, ETH_058"})
    void aFlagFailsTheLaneThoughNothingWasCounted(int bit, String ids) {
        assertThat(errors(0, WORDS, 0, 1 << bit)).isEqualTo(ids);
    }

    private static String errors(double limit, long words, long errored, int status) {
        return WordCheck.judge(0, limit, new WordCheck.Reading(words, errored, new SingleQuad.Status(status), 2, 2))
                .stream()
                .filter(finding -> finding.severity().failsRun())
                .map(Message::id)
                .collect(Collectors.joining(" "));
    }
}
