package org.xbtest.testcase.gtmac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.xbtest.design.CardDefinition.Transceiver;
import org.xbtest.device.MacAddress;
import org.xbtest.ip.mac.LaneCounters;
import org.xbtest.ip.mac.LaneSetup;
import org.xbtest.ip.mac.LinkStatus;
import org.xbtest.ip.mac.Traffic;
import org.xbtest.ip.map.MacCounter;
import org.xbtest.message.Message;

/** Readings that no fault of the virtual card produces. */
class LaneCheckTest {
    private static final long FRAMES = 1000;

    private final Map<MacCounter, Long> core = new EnumMap<>(MacCounter.class);

    private int status;
    private long strayBytes;
    private Map<MacCounter, Long> limits = Map.of();

    @BeforeEach
    void healthy() {
        Arrays.stream(MacCounter.values()).forEach(counter -> core.put(counter, 0L));
        core.putAll(Map.of(
                MacCounter.CYCLE_COUNT,
                1L,
                MacCounter.RX_TOTAL_GOOD_PACKETS,
                FRAMES,
                MacCounter.TX_TOTAL_PACKETS,
                FRAMES,
                MacCounter.RX_TOTAL_GOOD_BYTES,
                100 * FRAMES,
                MacCounter.TX_TOTAL_BYTES,
                100 * FRAMES));
        assertThat(errors(50, FRAMES, FRAMES)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "FEC_INC_CANT_CORRECT_COUNT",
                "FEC_INC_CORRECT_COUNT",
                "RX_BAD_CODE",
                "RX_BAD_FCS",
                "RX_FRAGMENT",
                "RX_FRAMING_ERR",
                "RX_INRANGEERR",
                "RX_JABBER",
                "RX_OVERSIZE",
                "RX_PACKET_BAD_FCS",
                "RX_PACKET_SMALL",
                "RX_RSFEC_CORRECTED_CW_INC",
                "RX_RSFEC_ERR_COUNT0_INC",
                "RX_RSFEC_UNCORRECTED_CW_INC",
                "RX_STOMPED_FCS",
                "RX_TEST_PATTERN_MISMATCH",
                "RX_TOOLONG",
                "RX_TRUNCATED",
                "RX_UNDERSIZE"
            })
    void everyCounterThatThePageChecksFailsTheLane(MacCounter counter) {
        core.put(counter, 1L);
        assertThat(errors(50, FRAMES, FRAMES)).containsExactly("ETH_004");
    }

    @Test
    void aStoppedClockFails() {
        core.put(MacCounter.CYCLE_COUNT, 0L);
        assertThat(errors(50, FRAMES, FRAMES)).containsExactly("ETH_904");
    }

    @Test
    void aValueWiderThanACounterFails() {
        core.put(MacCounter.RX_BAD_FCS, -1L);
        assertThat(errors(50, FRAMES, FRAMES)).containsExactly("ETH_905");
    }

    @Test
    void theCoresGoodCountMustNotFallShort() {
        core.put(MacCounter.RX_TOTAL_GOOD_PACKETS, FRAMES - 1);
        core.put(MacCounter.RX_TOTAL_GOOD_BYTES, 100 * FRAMES - 1);
        assertThat(errors(50, FRAMES, FRAMES)).containsExactly("ETH_907", "ETH_907");
    }

    @Test
    void aSilentLaneMustNotSend() {
        assertThat(errors(0, FRAMES, 0)).containsExactly("ETH_903", "ETH_903");
    }

    @Test
    void aQuarterOfTheTrafficIsTheLeastThatPasses() {
        assertThat(errors(50, FRAMES, 4 * FRAMES)).isEmpty();
        assertThat(errors(50, FRAMES, 4 * FRAMES + 1)).containsExactly("ETH_902", "ETH_902");
    }

    @Test
    void foreignFramesDoNotStandInForAPeerThatSentNothing() {
        core.put(MacCounter.TX_TOTAL_PACKETS, 0L);
        core.put(MacCounter.TX_TOTAL_BYTES, 0L);
        assertThat(errors(0, 0, 0)).containsExactly("ETH_918");
    }

    @ParameterizedTest
    @CsvSource({"8, ETH_014", "0, ETH_016", "4, ETH_018"})
    void aDroppedLinkOrAResetFails(int bit, String id) {
        status = 1 << bit;
        assertThat(errors(50, FRAMES, FRAMES)).containsExactly(id);
    }

    @Test
    void aLimitToleratesItsOwnCountAndNoMore() {
        limits = Map.of(MacCounter.RX_BAD_FCS, 3L);
        core.put(MacCounter.RX_BAD_FCS, 3L);
        assertThat(errors(50, FRAMES, FRAMES)).isEmpty();
        core.put(MacCounter.RX_BAD_FCS, 4L);
        assertThat(errors(50, FRAMES, FRAMES)).containsExactly("ETH_004");
    }

    @Test
    void aCounterHoldsFortyEightBits() {
        core.put(MacCounter.CYCLE_COUNT, (1L << 48) - 1);
        assertThat(errors(50, FRAMES, FRAMES)).isEmpty();
        core.put(MacCounter.CYCLE_COUNT, 1L << 48);
        assertThat(errors(50, FRAMES, FRAMES)).containsExactly("ETH_905");
    }

    @Test
    void aLaneWithoutAGoodFrameFails() {
        core.put(MacCounter.RX_TOTAL_GOOD_PACKETS, 0L);
        assertThat(errors(50, 0, FRAMES)).containsExactly("ETH_007", "ETH_024", "ETH_025");
    }

    @Test
    void oneFrameOrOneByteOffIsNoMatch() {
        assertThat(errors(50, FRAMES - 1, FRAMES)).containsExactly("ETH_024", "ETH_025");
        strayBytes = 1;
        assertThat(errors(50, FRAMES, FRAMES)).containsExactly("ETH_025");
    }

    private List<String> errors(int utilisation, long matched, double expected) {
        LaneId id = new LaneId(0, 0);
        Traffic traffic = new Traffic(OptionalInt.of(100), utilisation, Traffic.Payload.COUNT);
        LaneSetup setup = new LaneSetup(
                true,
                id.testAddress(),
                id.testAddress(),
                traffic,
                100,
                new Transceiver(0, 0, 0, 0, false, false, false));
        LaneCounters.Strangers none = new LaneCounters.Strangers(0, MacAddress.NONE);
        LaneCounters counters = new LaneCounters(core, matched, 100 * matched + strayBytes, none, none);
        return LaneCheck.judge(
                        new LanePlan(id, id, setup, true, false, limits, 0),
                        counters,
                        counters,
                        new LinkStatus(status),
                        expected)
                .stream()
                .filter(finding -> finding.severity().failsRun())
                .map(Message::id)
                .toList();
    }
}
