package org.xbtest.device.linux;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xbtest.device.Bdf;
import org.xbtest.device.CardException;
import org.xbtest.device.CardException.Reason;

/**
 * The memory-mapped queues of one QDMA function: {@code /dev/qdma[domain]bbddf-MM-index}. Only kernels with generic PCI
 * domains, such as aarch64's, put a domain in the name, and only one that is not zero.
 */
record QdmaNodes(SysRoot root, PciFunction function) {
    private static final String SETTINGS = "qdma";
    private static final int SUGGESTED_QMAX = 8;

    List<DmaQueue> queues() {
        List<DmaQueue> queues = queuesOf(fullName(function.bdf()));
        if (function.bdf().domain() != 0 && !queues.isEmpty()) {
            return queues;
        }
        queues = queuesOf(shortName(function.bdf()));
        if (!queues.isEmpty()) {
            requireSoleOwner();
        }
        return queues;
    }

    private List<DmaQueue> queuesOf(String device) {
        Pattern node = Pattern.compile(device + "-MM-(0|[1-9]\\d{0,8})");
        return new SysfsDirectory(root.resolve("/dev"))
                .names().stream()
                        .map(node::matcher)
                        .filter(Matcher::matches)
                        .map(match -> Integer.valueOf(match.group(1)))
                        .sorted()
                        .map(index -> queue(device, index))
                        .toList();
    }

    private DmaQueue queue(String device, int index) {
        Path node = root.resolve("/dev/" + device + "-MM-" + index);
        return new DmaQueue(
                "QDMA",
                node,
                node,
                "The queue is not started, or lacks a direction. As root, run `" + start(device, index)
                        + "`; if it has one direction only, stop and delete it, then run `" + add(device, index)
                        + "` first.");
    }

    /** Through another card's node we would overwrite that card's memory, and judge this one by it. */
    private void requireSoleOwner() {
        Bdf own = function.bdf();
        for (Bdf other : new SysfsDirectory(root.resolve(PciFunction.DEVICES)).functions()) {
            boolean namesake = !other.equals(own) && other.withoutDomain().equals(own.withoutDomain());
            if (namesake
                    && PciFunction.at(root, other).files().has(SETTINGS)
                    && (other.domain() == 0 || queuesOf(fullName(other)).isEmpty())) {
                throw new CardException(
                        Reason.NO_DMA,
                        "the queues of " + shortName(own) + " may belong to " + other + " instead of " + own,
                        "If `dma-ctl dev list` gives the two different names, create a queue on each. Otherwise unbind "
                                + other + " from its driver once nothing uses it.");
            }
        }
    }

    /** Why there is no queue, and the commands that make one. */
    CardException absence() {
        Bdf bdf = function.bdf();
        String device = shortName(bdf);
        int qmax = function.files().number(SETTINGS + "/qmax");
        String commands = "as root, run `"
                + (qmax > 0
                        ? ""
                        : "echo " + SUGGESTED_QMAX + " > "
                                + function.files().path().resolve(SETTINGS + "/qmax") + " && ")
                + add(device, 0) + " && " + start(device, 0) + "`"
                + (bdf.domain() == 0 ? "" : ", with " + fullName(bdf) + " if `dma-ctl dev list` shows that name")
                + ". More queues (idx 1 and up) are used in parallel.";
        if (!function.exists()) {
            return new CardException(
                    Reason.NO_DMA,
                    "the card has no DMA function " + bdf + " and no XDMA channel",
                    "Load a design that has DMA, and its driver. For QDMA, then create a queue: " + commands);
        }
        if (!function.files().has(SETTINGS)) {
            String unbind = function.driver()
                    .map(driver -> "Unbind it from " + driver + ". ")
                    .orElse("");
            return new CardException(
                    Reason.NO_DMA,
                    "the card's DMA function " + bdf + " has neither the QDMA nor the XDMA driver",
                    unbind + "Build qdma-pf with the id " + function.ids()
                            + " in its pci_ids.h and load it with `sudo modprobe qdma-pf`. Then create a queue: "
                            + commands);
        }
        return new CardException(
                Reason.NO_DMA,
                "the card's DMA function " + bdf + " has no memory-mapped queue (no "
                        + root.resolve("/dev/" + device + "-MM-N") + ")",
                "Create one: " + commands);
    }

    private static String add(String device, int index) {
        return "dma-ctl " + device + " q add idx " + index + " mode mm dir bi";
    }

    private static String start(String device, int index) {
        return "dma-ctl " + device + " q start idx " + index + " dir bi";
    }

    private static String shortName(Bdf bdf) {
        return "qdma" + digits(bdf);
    }

    private static String fullName(Bdf bdf) {
        return "qdma" + (bdf.domain() == 0 ? "" : Integer.toHexString(bdf.domain())) + digits(bdf);
    }

    private static String digits(Bdf bdf) {
        return String.format(Locale.ROOT, "%02x%02x%x", bdf.bus(), bdf.device(), bdf.function());
    }
}
