package org.xbtest.testcase.gtmac;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.xbtest.ip.mac.LaneCounters;
import org.xbtest.ip.map.MacCounter;
import org.xbtest.result.Table;
import org.xbtest.run.Progress;

/** The two CSV files of a lane: the one that AMD's 7.0 writes, and the one that its guide describes. */
final class LaneTables {
    private static final List<String> RESULTS = List.of("Overall result", "Test result");
    /** The guide's registers in its order. The hardware gives no RX_ERROR, RX_PAUSE or RX_USER_PAUSE. */
    private static final List<String> GUIDE_REGISTERS = List.of("""
            CYCLE_COUNT FEC_INC_CANT_CORRECT_COUNT FEC_INC_CORRECT_COUNT RX_BAD_CODE RX_BAD_FCS RX_BROADCAST RX_ERROR
            RX_FRAGMENT RX_FRAMING_ERR RX_INRANGEERR RX_JABBER RX_MULTICAST RX_OVERSIZE RX_PACKET_64_BYTES
            RX_PACKET_65_127_BYTES RX_PACKET_128_255_BYTES RX_PACKET_256_511_BYTES RX_PACKET_512_1023_BYTES
            RX_PACKET_1024_1518_BYTES RX_PACKET_1519_1522_BYTES RX_PACKET_1523_1548_BYTES RX_PACKET_1549_2047_BYTES
            RX_PACKET_2048_4095_BYTES RX_PACKET_4096_8191_BYTES RX_PACKET_8192_9215_BYTES RX_PACKET_BAD_FCS
            RX_PACKET_LARGE RX_PACKET_SMALL RX_PAUSE RX_RSFEC_CORRECTED_CW_INC RX_RSFEC_ERR_COUNT0_INC
            RX_RSFEC_UNCORRECTED_CW_INC RX_STOMPED_FCS RX_TEST_PATTERN_MISMATCH RX_TOOLONG RX_TOTAL_BYTES
            RX_TOTAL_GOOD_BYTES RX_TOTAL_GOOD_PACKETS RX_TOTAL_PACKETS RX_TRUNCATED RX_UNDERSIZE RX_UNICAST
            RX_USER_PAUSE RX_VLAN TX_TOTAL_BYTES TX_TOTAL_PACKETS""".split("\\s+"));

    private static final List<String> GUIDE_EXTRAS =
            List.of("Test", "Mode", "Global time (s)", "RX_MATCHED_PACKETS", "RX_MATCHED_BYTES");

    private final Progress progress;
    private final Table perCheck;
    private final Table perEntry;
    private boolean passedSoFar = true;

    LaneTables(LaneId lane, Progress progress) {
        this.progress = progress;
        List<String> counters =
                Arrays.stream(MacCounter.values()).map(MacCounter::name).toList();
        perCheck = new Table("gtmac_gt_" + lane.gt() + "_lane_" + lane.lane() + ".csv", join(RESULTS, counters), true);
        perEntry = new Table(
                "gt_mac_gt" + lane.gt() + "_" + lane.lane() + ".csv",
                join(join(RESULTS, GUIDE_REGISTERS), GUIDE_EXTRAS),
                true);
        progress.open(perCheck);
        progress.open(perEntry);
    }

    /** @param counters present if the entry read them */
    void add(int number, Mode mode, long seconds, boolean passed, Optional<LaneCounters> counters) {
        passedSoFar &= passed;
        List<String> results = List.of(passedSoFar ? "PASS" : "FAIL", passed ? "PASS" : "FAIL");
        Map<String, String> cells = new LinkedHashMap<>();
        counters.ifPresent(read -> {
            for (MacCounter counter : MacCounter.values()) {
                String name = counter == MacCounter.RX_PACKET_256_511 ? counter.name() + "_BYTES" : counter.name();
                cells.put(name, Long.toUnsignedString(read.get(counter)));
            }
            progress.row(perCheck, join(results, cells.values()));
        });
        List<String> extras = List.of(
                Integer.toString(number),
                mode.toString(),
                Long.toString(seconds),
                counters.map(read -> Long.toUnsignedString(read.matchedFrames()))
                        .orElse(""),
                counters.map(read -> Long.toUnsignedString(read.matchedBytes())).orElse(""));
        List<String> registers = GUIDE_REGISTERS.stream()
                .map(name -> cells.getOrDefault(name, ""))
                .toList();
        progress.row(perEntry, join(join(results, registers), extras));
    }

    private static List<String> join(Collection<String> first, Collection<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
