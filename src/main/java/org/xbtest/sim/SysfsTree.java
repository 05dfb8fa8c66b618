package org.xbtest.sim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.xbtest.device.Bdf;
import org.xbtest.device.PcieLink;

/** Writes the files that Linux and the AMI driver show for a card. Links are relative, so the tree can be moved. */
final class SysfsTree {
    private static final String VENDOR = "0x10ee";
    private static final String DEVICE = "0x50b4";
    private static final String DMA_DEVICE = "0x50b5";

    /** Follows a version: no commits since its tag, no local changes. */
    private static final String RELEASED = " +0 *0";

    private static final int SENSOR_CACHE_MILLISECONDS = 1000;

    private final Path sys;
    private final Path driver;
    private final List<String> deviceMap = new ArrayList<>();

    /** @param sys an empty folder */
    SysfsTree(Path sys) throws IOException {
        this.sys = sys;
        driver = Files.createDirectories(sys.resolve("bus/pci/drivers/ami"));
    }

    /** Returns the card's device folder. What the firmware reports is left to {@link HwmonFiles}. */
    Path addCard(Bdf bdf, SimSetup setup, Board board) throws IOException {
        PcieLink link = Board.link(setup);
        Path device = Files.createDirectories(sys.resolve("bus/pci/devices/" + bdf));
        write(device, "xbtest_simulated", 1);
        write(device, "vendor", VENDOR);
        write(device, "device", DEVICE);
        write(device, "logic_uuid", setup.design().uuid());
        write(device, "dev_name", Board.NAME);
        write(device, "amc_version", Board.FIRMWARE_VERSION + RELEASED);
        write(device, "local_cpulist", "0-" + (Runtime.getRuntime().availableProcessors() - 1));
        write(device, "link_speed_current", link.generation());
        write(device, "link_speed_max", link.maxGeneration());
        write(device, "link_width_current", link.width());
        write(device, "link_width_max", link.maxWidth());
        write(device, "board_serial", board.serial());
        write(device, "mac_addr", board.address(0));
        write(device, "mac_addr_count", Board.ADDRESS_COUNT);

        int number = board.instance();
        Path hwmon = Files.createDirectories(hwmon(board));
        write(hwmon, "name", "Alveo");
        write(hwmon, "update_interval", SENSOR_CACHE_MILLISECONDS);
        link(Files.createDirectory(device.resolve("hwmon")), hwmon);

        link(driver, device);
        deviceMap.add(bdf.withoutDomain() + " " + number + " " + number);
        return device;
    }

    void addDmaFunction(Bdf bdf, int queues) throws IOException {
        Path device = Files.createDirectory(sys.resolve("bus/pci/devices/" + bdf));
        write(device, "xbtest_simulated", 1);
        write(device, "vendor", VENDOR);
        write(device, "device", DMA_DEVICE);
        write(Files.createDirectory(device.resolve("qdma")), "qmax", queues);
    }

    Path hwmon(Board board) {
        return sys.resolve("class/hwmon/hwmon" + board.instance());
    }

    /** Comes last, so that the driver lists no card that is half made. */
    void loadDriver() throws IOException {
        write(
                driver,
                "devices",
                deviceMap.size() + deviceMap.stream().map(line -> "\n" + line).collect(Collectors.joining()));
        write(driver, "version", Board.DRIVER_VERSION + RELEASED);
    }

    private static void write(Path folder, String name, Object value) throws IOException {
        Files.writeString(folder.resolve(name), value + "\n", StandardOpenOption.CREATE_NEW);
    }

    private static void link(Path folder, Path target) throws IOException {
        Files.createSymbolicLink(folder.resolve(target.getFileName()), folder.relativize(target));
    }
}
