package org.xbtest.device.linux;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.xbtest.device.CardException;

/** The channels of the XDMA driver. Their names count cards in probe order, so only sysfs says whose they are. */
final class XdmaNodes {
    private static final String ON_INVALID =
            "The engine refuses this direction or alignment: look in `dmesg`, and check that the archive belongs to the"
                    + " loaded design.";

    private XdmaNodes() {}

    /** Pairs the two directions in channel order; a channel left over is not used. Empty without the driver. */
    static List<DmaQueue> queues(SysRoot root, PciFunction function) {
        Path folder = function.files().path().resolve("xdma");
        List<String> names = new SysfsDirectory(folder).names();
        List<Path> toCard = nodes(root, names, "h2c");
        List<Path> fromCard = nodes(root, names, "c2h");
        if (toCard.isEmpty() != fromCard.isEmpty()) {
            throw new CardException(
                    CardException.Reason.NO_DMA,
                    folder + " lists no " + (toCard.isEmpty() ? "h2c" : "c2h") + " channel",
                    "Load a design whose XDMA engine has both directions.");
        }
        return IntStream.range(0, Math.min(toCard.size(), fromCard.size()))
                .mapToObj(i -> new DmaQueue("XDMA", toCard.get(i), fromCard.get(i), ON_INVALID))
                .toList();
    }

    private static List<Path> nodes(SysRoot root, List<String> names, String direction) {
        return names.stream()
                .filter(name -> name.matches("xdma\\d+_" + direction + "_\\d"))
                .sorted()
                .map(name -> root.resolve("/dev/" + name))
                .toList();
    }
}
