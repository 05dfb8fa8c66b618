package org.xbtest.device.linux;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xbtest.device.Bdf;
import org.xbtest.device.CardException;

/** The AMI driver as sysfs shows it: its version, its cards and their device nodes. */
final class AmiDriver {
    /** A line of the {@code devices} map: {@code bb:dd.f}, the node's minor, the hwmon number or -1. */
    private static final Pattern MAP_LINE = Pattern.compile("(\\S+) +(\\d+) +(-?\\d+)");

    private record Entry(String minor, String hwmon) {}

    private final SysRoot root;
    private final SysfsDirectory files;

    AmiDriver(SysRoot root) {
        this.root = root;
        this.files = new SysfsDirectory(root.resolve("/sys/bus/pci/drivers/ami"));
    }

    Path directory() {
        return files.path();
    }

    Optional<String> version() {
        String version = files.firstWord("version");
        return version.isEmpty() ? Optional.empty() : Optional.of(version);
    }

    boolean owns(Bdf bdf) {
        return files.has(bdf.toString());
    }

    /**
     * The names that the card's node may have; the driver's version does not tell which. Neither the map nor the
     * newer name has a PCI domain, so between cards that differ only in it, the hwmon number must decide.
     */
    List<Path> nodes(PciFunction function) {
        String address = function.bdf().withoutDomain();
        List<Entry> entries = entries(address);
        List<Bdf> namesakes = files.functions().stream()
                .filter(other -> other.withoutDomain().equals(address))
                .toList();
        if (namesakes.size() <= 1 && entries.size() <= 1) {
            Path byAddress = root.resolve("/dev/ami-bdf-" + address);
            return entries.isEmpty() ? List.of(byAddress) : List.of(byAddress, node(entries.get(0)));
        }
        List<Entry> own = entries.stream()
                .filter(entry -> function.files().has("hwmon/hwmon" + entry.hwmon()))
                .toList();
        if (own.size() != 1) {
            throw new CardException(
                    CardException.Reason.ACCESS_FAILED,
                    "the ami driver lists cards in several PCI domains as " + address
                            + ", and sysfs does not show which device node belongs to " + function.bdf(),
                    "Run as root with --bar-access mmap, or unbind the other card from the driver.");
        }
        return List.of(node(own.get(0)));
    }

    private Path node(Entry entry) {
        return root.resolve("/dev/ami" + entry.minor());
    }

    private List<Entry> entries(String address) {
        List<Entry> entries = new ArrayList<>();
        for (String line : files.text("devices").split("\n")) {
            Matcher match = MAP_LINE.matcher(line.strip());
            if (match.matches() && match.group(1).equalsIgnoreCase(address)) {
                entries.add(new Entry(match.group(2), match.group(3)));
            }
        }
        return entries;
    }
}
