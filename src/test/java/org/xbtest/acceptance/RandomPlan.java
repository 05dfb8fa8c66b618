package org.xbtest.acceptance;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A valid test file for the design {@code sim}, and the cabling that it needs. It follows from the seed alone. */
final class RandomPlan {
    private static final List<String> LINKS =
            List.of("10gbe_no_fec", "10gbe_c74_fec", "25gbe_no_fec", "25gbe_c74_fec", "25gbe_rs_fec");
    private static final List<List<Integer>> PAIRINGS =
            List.of(List.of(1, 0, 3, 2), List.of(2, 3, 0, 1), List.of(3, 2, 1, 0));

    private final Random random;
    private final String cabling;
    private final Map<String, Object> testCases = new TreeMap<>();

    RandomPlan(int seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        cabling = oneOf("loopback", "switch", "direct");
        List<Runnable> kinds = List.of(this::mac, this::prbs, this::memory, this::power, this::mmio);
        switch (seed % 10) {
            case 0, 1, 2, 3 -> mac();
            case 4 -> prbs();
            case 5, 6 -> memory();
            case 7 -> power();
            case 8 -> kinds.get(seed % 50 == 8 ? 4 : 1).run();
            default -> {
                // MMIO moves every word for real, so it is slow and is seldom drawn.
                mac();
                kinds.subList(1, seed % 50 == 9 ? 5 : 4).stream()
                        .filter(kind -> random.nextInt(4) > 0)
                        .forEach(Runnable::run);
            }
        }
    }

    String cabling() {
        return cabling;
    }

    String json() {
        return new ObjectMapper().valueToTree(Map.of("testcases", testCases)).toString();
    }

    private void mac() {
        int first = random.nextInt(2);
        Map<String, Object> gts = new TreeMap<>(Map.of("" + first, port()));
        if (cabling.equals("direct")) {
            gts.put("" + (1 - first), global(Map.of("mac_to_mac_connection", first)));
        } else if (random.nextBoolean()) {
            gts.put("" + (1 - first), port());
        }
        testCases.put("gt_mac", gts);
    }

    private Map<String, Object> port() {
        List<Object> sequence = new ArrayList<>();
        for (int block = between(1, 2); block > 0; block--) {
            sequence.add(entry(1, "conf_" + LINKS.get(random.nextInt(LINKS.size()))));
            sequence.add(entry(1, "clear_status"));
            sequence.addAll(some(() -> entry(between(1, 6), "run")));
            sequence.add(entry(1, "check_status"));
        }
        Map<String, Object> global = traffic();
        global.put("test_sequence", sequence);
        global.put("match_tx_rx", random.nextInt(4) > 0);
        List<Integer> pairing = PAIRINGS.get(random.nextInt(PAIRINGS.size()));
        Map<String, Object> lanes = new TreeMap<>();
        for (int lane = 0; lane < 4; lane++) {
            Map<String, Object> own = random.nextBoolean() ? traffic() : new TreeMap<>();
            if (cabling.equals("switch")) {
                own.put("tx_mapping", pairing.get(lane));
            }
            if (random.nextInt(4) == 0) {
                own.put("source_addr", "test_address");
            }
            lanes.put("" + lane, own);
        }
        return Map.of("global_config", global, "lane_config", lanes);
    }

    /** A switch drops the largest jumbo frames, and needs room on the line for frames of its own. */
    private Map<String, Object> traffic() {
        boolean switched = cabling.equals("switch");
        int most = switched ? 99 : 100;
        int jumbo = 2 * between(4500, switched ? 4608 : 5000);
        return new TreeMap<>(Map.of(
                "utilisation", oneOf(1, most, between(1, most), between(1, most)),
                "packet_cfg", oneOf("sweep", "64", "1535", "" + between(64, 1535), "" + jumbo),
                "traffic_type", oneOf("count", "pattern", "0x00", "0xff")));
    }

    private void prbs() {
        List<Object> sequence = new ArrayList<>(List.of(
                entry(1, "conf_gt"),
                entry(1, "tx_rx_rst"),
                entry(1, "rx_datapath_rst"),
                entry(between(1, 2), "clear_status")));
        sequence.addAll(some(() -> entry(between(1, 8), "run")));
        sequence.add(entry(1, "check_status"));
        Map<String, Object> global = Map.of(
                "test_sequence",
                sequence,
                "ber_threshold",
                oneOf(0.0, 1e-12, 1e-9),
                "gt_loopback",
                oneOf("disable", "near end pcs", "near end pma"),
                "lane_" + between(0, 3) + "_enable",
                random.nextBoolean());
        testCases.put(oneOf("gtm_prbs", "gtyp_prbs"), Map.of("default", global(global)));
    }

    private void memory() {
        testCases.put("memory", Map.of(oneOf("DDR", "HBM"), global(Map.of("test_sequence", some(this::memoryEntry)))));
    }

    private Object memoryEntry() {
        String mode = oneOf("alternate_wr_rd", "only_wr", "only_rd", "simultaneous_wr_rd");
        Map<String, Object> entry = entry(oneOf(1, between(2, 6), 20), mode);
        // Data can only be checked in bursts of the size that it was written in.
        int burst = 128 << between(0, 5);
        for (String way : List.of("wr", "rd")) {
            if (mode.contains(way) && burst < 4096) {
                entry.put(way + "_burst_size", burst);
            }
            if (mode.contains(way) && random.nextBoolean()) {
                entry.put(way + "_rate", between(1, 100));
                entry.put(way + "_outstanding", oneOf(0, between(1, 255)));
            }
        }
        return entry;
    }

    private void power() {
        List<Object> sequence = some(() -> Map.of("duration", between(1, 15), "toggle_rate", between(0, 40)));
        testCases.put("power", global(Map.of("test_sequence", sequence, "disable_toggle_ramp", random.nextBoolean())));
    }

    private void mmio() {
        Object entry = Map.of("duration", 1, "buffer_size", 256 << between(0, 2));
        testCases.put("mmio", global(Map.of("test_sequence", List.of(entry))));
    }

    private static Map<String, Object> global(Map<String, Object> members) {
        return Map.of("global_config", members);
    }

    private static Map<String, Object> entry(int seconds, String mode) {
        return new TreeMap<>(Map.of("duration", seconds, "mode", mode));
    }

    private List<Object> some(Supplier<Object> entries) {
        return Stream.generate(entries).limit(between(1, 3)).toList();
    }

    private int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
