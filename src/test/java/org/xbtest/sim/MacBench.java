package org.xbtest.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.xbtest.design.IpKind;

/** The sim design with its two GT MAC IPs. Lane n of GT g has the address 06:bb:cc:dd:ee:gn. */
final class MacBench {
    static final int STOP = 0x80000;
    static final int STATUS = 0x90000;
    static final int CONFIG = 0xA0000;
    static final int RUN = 0xC0000;
    static final int TX_RX_RST = 0x680000;

    static final int TX_FRAMES = 41;

    /** 1024 bytes at half of 25G: 1,500,000 frames a second. */
    static final int HALF_LOAD = 0x00062C00;

    private static final int[] ERROR_COUNTERS = {1, 2, 3, 4, 5, 23, 24, 25, 26, 27, 28, 29, 30, 31, 36, 37, 38, 39, 40};

    final VirtualCard card;
    final List<RawIp> gts;

    /** Every lane is set up for 25G without FEC, to send {@link #HALF_LOAD} to itself. */
    MacBench(Cabling cabling, String... faults) {
        card = new VirtualCard(SimSetup.of(Designs.SIM, cabling, List.of(faults)), "sim", 1, 0);
        gts = Designs.SIM.ips(IpKind.GT_MAC).stream()
                .map(ip -> new RawIp(card, ip))
                .toList();
        for (int gt = 0; gt < 2; gt++) {
            for (int lane = 0; lane < 4; lane++) {
                gt(gt).words(16 * lane + 1, 0x10000 + 1904 + 36 * lane, 0xDDCCBB06, 0, 0, 0x1B588, 0xB, 0, 0);
                gt(gt).words(16 * lane + 9, 0x3003, 0x33, 0x05EE0040, 0x4FFF4FFF, 0, 0, 0);
                gt(gt).words(1904 + 36 * lane, HALF_LOAD);
                aim(gt, lane, gt, lane);
            }
        }
    }

    RawIp gt(int gt) {
        return gts.get(gt);
    }

    void aim(int gt, int lane, int toGt, int toLane) {
        gt(gt).words(16 * lane + 3, 0xBB0600EE | (16 * toGt + toLane) << 8, 0x00EEDDCC | (16 * gt + lane) << 24);
    }

    void pair(int gt, int lane, int otherGt, int otherLane) {
        aim(gt, lane, otherGt, otherLane);
        aim(otherGt, otherLane, gt, lane);
    }

    void setAllLanes(int gt, int word, int value) {
        for (int lane = 0; lane < 4; lane++) {
            gt(gt).words(16 * lane + word, value);
        }
    }

    void all(int command) {
        gts.forEach(gt -> gt.command(command));
    }

    void sleep(double seconds) {
        card.clock().sleep((long) (seconds * 1e9));
    }

    void configureAndClear() {
        all(CONFIG);
        all(TX_RX_RST);
        sleep(1);
        gts.forEach(gt -> gt.write(0x15, 0));
        all(STATUS);
    }

    void runAndLatch(double seconds) {
        all(RUN);
        sleep(seconds);
        all(STOP);
        all(STATUS);
    }

    MacBench block(double seconds) {
        configureAndClear();
        runAndLatch(seconds);
        return this;
    }

    Map<Integer, Long> errors(int gt, int lane) {
        Map<Integer, Long> errors = new TreeMap<>();
        for (int counter : ERROR_COUNTERS) {
            if (gt(gt).statistic(lane, counter) != 0) {
                errors.put(counter, gt(gt).statistic(lane, counter));
            }
        }
        return errors;
    }

    long lost(int gt, int lane, int fromGt, int fromLane) {
        return gt(fromGt).statistic(fromLane, TX_FRAMES) - gt(gt).traffic(0x40, lane);
    }

    /** As {@code g.n}: the looped lanes with an error, a loss, a link drop or under a quarter of their traffic. */
    List<String> failedLanes(double seconds) {
        List<String> failed = new ArrayList<>();
        for (int gt = 0; gt < 2; gt++) {
            for (int lane = 0; lane < 4; lane++) {
                if (!errors(gt, lane).isEmpty()
                        || lost(gt, lane, gt, lane) != 0
                        || (gt(gt).read(0x15) & 0x111 << lane) != 0
                        || gt(gt).statistic(lane, TX_FRAMES) < 375_000 * seconds) {
                    failed.add(gt + "." + lane);
                }
            }
        }
        return failed;
    }
}
