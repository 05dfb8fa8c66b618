package org.xbtest.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.xbtest.cli.CardFiles;
import org.xbtest.cli.TestCases;
import org.xbtest.design.Design;
import org.xbtest.design.DesignReader;
import org.xbtest.device.Bdf;
import org.xbtest.device.Card;
import org.xbtest.device.MacAddress;
import org.xbtest.device.Sensor;
import org.xbtest.device.linux.BarAccess;
import org.xbtest.device.linux.LinuxCards;
import org.xbtest.device.linux.SysRoot;
import org.xbtest.fuzz.Parser.Subject;
import org.xbtest.json.JsonFile;
import org.xbtest.report.ResultDirectory;
import org.xbtest.report.diagnosis.Diagnoser;
import org.xbtest.report.model.ResultReader;
import org.xbtest.report.model.RunResult;
import org.xbtest.report.page.RunPage;
import org.xbtest.run.Planner;
import org.xbtest.sim.Cabling;
import org.xbtest.sim.SimSetup;
import org.xbtest.sim.VirtualCard;
import org.xbtest.testing.Lab;

/** The sound input of each parser, and the way to read it. */
final class Samples {
    private static final String DEVICE = "sys/bus/pci/devices/0000:21:00.0/";
    private static final String DRIVER = "sys/bus/pci/drivers/ami/";
    private static final String ATTRIBUTES = """
            vendor=0x10ee|device=0x50b4|local_cpulist=0-7,16-23|logic_uuid=0123456789abcdef00112233aabbccdd
            dev_name=ALVEO V80|dev_state=READY|amc_version=2.3.1 +0 *0|board_serial=X1|mac_addr=00:0a:35:00:00:10
            mac_addr_count=8|current_link_speed=32.0 GT/s PCIe|current_link_width=8|link_speed_max=5|link_width_max=8
            hwmon/hwmon2/update_interval=1000|hwmon/hwmon2/temp1_label=Device|hwmon/hwmon2/temp1_input=45000
            hwmon/hwmon2/temp1_max=92000|hwmon/hwmon2/temp1_crit=100000|hwmon/hwmon2/temp1_status=Sensor Present and Valid
            hwmon/hwmon2/power1_label=Total_Power|hwmon/hwmon2/power1_input=60000000""";

    private Samples() {}

    static Subject testFiles(Path folder) throws IOException {
        Map<Path, VirtualCard> cards = new TreeMap<>();
        Map<Path, Design> designs = new HashMap<>();
        for (String name : List.of("sim", "legacy")) {
            Design design = DesignReader.read(Path.of("card-defs", name), note -> {});
            VirtualCard card = new VirtualCard(SimSetup.of(design, Cabling.LOOPBACK, List.of()), "sim", 0, 0);
            List<Path> files = new ArrayList<>(copy(Path.of("card-defs", name, "xbtest/test"), folder.resolve(name)));
            if (name.equals("sim")) {
                files.addAll(copy(Path.of("test-json"), folder.resolve("examples")));
            }
            files.forEach(file -> cards.put(file, card));
            files.forEach(file -> designs.put(file, design));
        }
        Planner planner = TestCases.planner();
        return new Subject(
                List.copyOf(cards.keySet()),
                file -> planner.plan(JsonFile.read(file, "test file"), designs.get(file), cards.get(file)));
    }

    static Subject cardFile(Path folder) throws IOException {
        Path file = write(folder.resolve("cards.json"), """
                {"global_config": {"cards": ["21:00.0", "0000:e2:00.0", "sim"], "arguments": "-L --sim-cabling switch",
                                   "tests": [{"pre_canned": "verify"}, {"test_json": "a.json", "args": "--sim-speed 2"}]},
                 "card_config": {"21:00.0": {"tests": [{"pre_canned": "memory"}]}}}""");
        return new Subject(List.of(file), CardFiles::read);
    }

    static Subject archive(Path folder) throws IOException {
        List<Path> files = copy(Path.of("card-defs/sim"), folder).stream()
                .filter(file -> file.getParent().endsWith("metadata"))
                .toList();
        return new Subject(files, file -> DesignReader.read(folder, note -> {}));
    }

    static Subject sysfs(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String attribute : ATTRIBUTES.split("[|\n]")) {
            String[] parts = attribute.split("=");
            files.add(write(folder.resolve(DEVICE + parts[0]), parts[1] + "\n"));
        }
        files.add(write(folder.resolve(DRIVER + "version"), "2.4.0 +0 *0\n"));
        files.add(write(folder.resolve(DRIVER + "devices"), "1\n21:00.0 2 3\n"));
        Bdf bdf = new Bdf(0, 0x21, 0, 0);
        Files.createSymbolicLink(folder.resolve(DRIVER + bdf), folder.resolve(DEVICE));
        return new Subject(files, file -> {
            LinuxCards cards = new LinuxCards(new SysRoot(folder));
            cards.list();
            cards.driverVersion();
            try (Card card = cards.open(bdf, "21:00.0", BarAccess.AUTO)) {
                for (Sensor sensor : card.sensors()) {
                    assertThat(List.of(sensor.label(), sensor.warningLimit(), sensor.criticalLimit(), sensor.read()))
                            .doesNotContainNull();
                }
            }
        });
    }

    /** What is accepted must also survive being printed and read again. */
    static Subject addresses(Path folder) throws IOException {
        return new Subject(
                List.of(
                        write(folder.resolve("bdf"), "0000:21:00.0"),
                        write(folder.resolve("mac"), "00:0a:35:00:00:10")),
                file -> {
                    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
                    Bdf.parse(text)
                            .ifPresent(
                                    bdf -> assertThat(Bdf.parse(bdf.toString())).contains(bdf));
                    MacAddress.parse(text)
                            .ifPresent(mac ->
                                    assertThat(MacAddress.parse(mac.toString())).contains(mac));
                });
    }

    static Subject resultJson(Path folder) throws IOException {
        return new Subject(List.of(failedRun(folder).resolve(ResultReader.RESULT)), Samples::report);
    }

    static Subject resultLog(Path folder) throws IOException {
        Path directory = failedRun(folder);
        Files.delete(directory.resolve(ResultReader.RESULT));
        List<Path> files = new ArrayList<>(filesIn(directory).stream()
                .filter(file ->
                        file.getParent().equals(directory) && file.toString().endsWith(".csv"))
                .toList());
        // The log says the most, so it gets half of all inputs.
        files.addAll(Collections.nCopies(files.size(), directory.resolve(ResultDirectory.FULL_LOG)));
        return new Subject(files, Samples::report);
    }

    private static Path failedRun(Path folder) {
        return new Lab(folder)
                .test("""
                {"testcases": {
                  "gt_mac": {"0": {"global_config": {"match_tx_rx": true, "test_sequence":
                    [[1, "conf_25gbe_c74_fec"], [1, "clear_status"], [2, "run"], [1, "check_status"]]}}},
                  "gtm_prbs": {"default": {"global_config": {"test_sequence": [{"duration": 1, "mode": "conf_gt"},
                    {"duration": 1, "mode": "tx_rx_rst"}, {"duration": 1, "mode": "clear_status"},
                    {"duration": 2, "mode": "run"}, {"duration": 1, "mode": "check_status"}]}}},
                  "memory": {"DDR": {"global_config": {"test_sequence": [{"duration": 2, "mode": "only_rd"}]}}},
                  "power": {"global_config": {"test_sequence": [{"duration": 2, "toggle_rate": 10}]}}}}""", "--sim-fault", "bad_fcs@0.1", "--sim-fault", "ber@2.3", "--sim-fault", "bad_cell@DDR[1]")
                .exits(1)
                .directory();
    }

    private static void report(Path file) throws IOException {
        RunResult result = ResultReader.read(file.getParent());
        RunPage.of(result);
        RunPage.of(result.with(Diagnoser.of(result)));
    }

    private static List<Path> copy(Path from, Path to) throws IOException {
        List<Path> copies = new ArrayList<>();
        for (Path file : filesIn(from)) {
            copies.add(write(to.resolve(from.relativize(file)), Files.readString(file)));
        }
        return copies;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
