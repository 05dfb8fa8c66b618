package org.xbtest.device.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.xbtest.device.Bdf;
import org.xbtest.device.CardException;
import org.xbtest.device.CardException.Reason;

/** Finds a card's DMA queues, whichever driver has them. Opens nothing. */
final class DmaNodes {
    private static final int DMA_FUNCTION = 1;

    private DmaNodes() {}

    /** Never empty. */
    static List<DmaQueue> find(SysRoot root, Bdf card) {
        PciFunction function = PciFunction.at(root, new Bdf(card.domain(), card.bus(), card.device(), DMA_FUNCTION));
        QdmaNodes qdma = new QdmaNodes(root, function);
        List<DmaQueue> queues = qdma.queues();
        if (queues.isEmpty()) {
            queues = XdmaNodes.queues(root, PciFunction.at(root, card));
        }
        if (queues.isEmpty()) {
            queues = XdmaNodes.queues(root, function);
        }
        if (queues.isEmpty()) {
            throw qdma.absence();
        }
        if (root.isReal() || isKernels(root.resolve("/sys/bus/pci"))) {
            queues.forEach(DmaNodes::refuseOrdinaryFiles);
        }
        return queues;
    }

    /** A sysroot may be a real host's, as in a container. Any other tree is a stand-in, and its nodes are files too. */
    private static boolean isKernels(Path folder) {
        try {
            return Files.getFileStore(folder).type().equals("sysfs");
        } catch (IOException e) {
            return true;
        }
    }

    /** A stray {@code dd of=/dev/qdma...} leaves such a file, and it would pass every check. */
    static void refuseOrdinaryFiles(DmaQueue queue) {
        for (Path node : queue.nodes()) {
            if (Files.isRegularFile(node)) {
                throw new CardException(
                        Reason.NO_DMA,
                        node + " is an ordinary file, not a device node",
                        "Delete it, then reload the " + queue.driver() + " driver and set its queues up again.");
            }
        }
    }
}
