package org.xbtest.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.testing.SharedFiles;

/** Does to the model what AMD's binary did in a recording, at the same times, and compares what comes back. */
class RecordingReplayTest {
    private record Operation(RawIp ip, double seconds, String[] fields) {
        int value(int field) {
            return fields[field].equals("-") ? 0 : Integer.parseUnsignedInt(fields[field].replace("0x", ""), 16);
        }
    }

    /** After the time and the name of the operation. */
    private static final int FIRST_WORD = 2;

    @ParameterizedTest
    @CsvSource({
        "verify_v80, v80, LOOPBACK, ''",
        "verify_scratch_stuck, v80, LOOPBACK, scratch_stuck@krnl_powertest_slr0",
        "verify_dual_mac, dual_mac, LOOPBACK, no_rs_fec",
        "gt_mac_fixed_sizes, dual_mac, LOOPBACK, no_rs_fec",
        "gt_mac_loopback_modes, dual_mac, LOOPBACK, no_rs_fec@0",
        "gt_mac_disabled_lanes, dual_mac, LOOPBACK, no_rs_fec unplugged@0.1",
        "gt_mac_bad_fcs, dual_mac, LOOPBACK, no_rs_fec bad_fcs=5@0.1",
        "gt_mac_corrected_fec, dual_mac, LOOPBACK, no_rs_fec@0 corrected_fec=9@0.0 corrected_fec=9@1.0",
        "gt_mac_link_flap, dual_mac, LOOPBACK, no_rs_fec link_flap=100@0.2",
        "gt_mac_slow_generator, dual_mac, LOOPBACK, no_rs_fec slow_generator=50@0.0",
        "gt_mac_port_to_port, dual_mac, DIRECT, no_rs_fec",
        "gt_mac_switch_pairings, dual_mac, SWITCH, no_rs_fec",
        "gt_mac_switch_unpaired, dual_mac, SWITCH, no_rs_fec"
    })
    void modelAnswersAsRecorded(String run, String designName, Cabling cabling, String faults) throws IOException {
        Design design = Designs.reference(designName);
        List<String> faultList = faults.isEmpty() ? List.of() : List.of(faults.split(" "));
        VirtualCard card = new VirtualCard(SimSetup.of(design, cabling, faultList), run, 1, 0);
        List<Operation> operations = new ArrayList<>();
        for (Ip ip : design.ips()) {
            Path file = SharedFiles.path("reference/runs/" + run).resolve(ip.name() + ".ops");
            RawIp host = new RawIp(card, ip);
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] fields = line.split(" ");
                operations.add(new Operation(host, Double.parseDouble(fields[0]), fields));
            }
        }
        assertThat(operations).isNotEmpty();
        operations.sort(Comparator.comparingDouble(Operation::seconds));
        for (Operation operation : operations) {
            card.clock().sleepUntil((long) (operation.seconds() * 1e9));
            replay(operation);
        }
    }

    private void replay(Operation operation) {
        RawIp ip = operation.ip();
        String[] fields = operation.fields();
        switch (fields[1]) {
            case "POINTER" -> ip.point(Integer.parseInt(fields[2]), Long.decode(fields[3]));
            case "WRITE" -> ip.write(operation.value(2), operation.value(3));
            case "COMMAND" -> ip.command(operation.value(2));
            case "SLICE_WRITE" ->
                ip.words(
                        0,
                        IntStream.range(FIRST_WORD, fields.length)
                                .map(operation::value)
                                .toArray());
            case "SLICE_READ" -> compareStatistics(operation);
            case "READ" -> compareRegister(operation);
            default -> throw new AssertionError(fields[1]);
        }
    }

    private static void compareRegister(Operation operation) {
        int register = operation.value(2);
        int recorded = operation.value(3);
        int read = operation.ip().read(register);
        String place = operation.ip().ip.name() + ": " + String.join(" ", operation.fields());
        IpKind kind = operation.ip().ip.kind();
        // Resource counts and the DNA are each model's own, and counts follow the timing.
        boolean ownFigure = (kind == IpKind.POWER && (register == 5 || register == 6))
                || (kind == IpKind.VERIFY && register >= 0x21);
        if (kind == IpKind.GT_MAC && register >= 0x40 && register < 0x78) {
            assertThat(read == 0).as(place).isEqualTo(recorded == 0);
        } else if (!ownFigure) {
            assertThat(read).as(place).isEqualTo(recorded);
        }
    }

    private static void compareStatistics(Operation operation) {
        for (int lane = 0; lane < 4; lane++) {
            for (int counter = 0; counter < 43; counter++) {
                int low = FIRST_WORD + 64 + 96 * lane + 2 * counter;
                long recorded = (long) operation.value(low + 1) << 32 | Integer.toUnsignedLong(operation.value(low));
                long read = operation.ip().statistic(lane, counter);
                String place = operation.ip().ip.name() + " at " + operation.seconds() + " s, lane " + lane
                        + ", counter " + counter;
                if (counter == 1 || counter == 2 || counter == 40) {
                    // How many errors a retraining link collects is each model's own choice.
                    assertThat(read == 0).as(place).isEqualTo(recorded == 0);
                } else {
                    assertThat(read).as(place).isCloseTo(recorded, within(recorded / 100));
                }
            }
        }
    }
}
