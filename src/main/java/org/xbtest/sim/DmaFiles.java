package org.xbtest.sim;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.xbtest.device.Bdf;

/** The QDMA nodes of served cards: for each, one sparse file whose offset is the card address, under two names. */
final class DmaFiles {
    /** A plain file cannot show these, and the memory IP knows nothing of them. */
    private static final List<Fault> IN_PROCESS_ONLY = List.of(Fault.SHORT_TRANSFER, Fault.IO_ERROR);

    private static final Pattern NODE = Pattern.compile("qdma\\p{XDigit}+-MM-\\d+");

    private DmaFiles() {}

    static void requireShowable(SimSetup setup) {
        for (Fault fault : IN_PROCESS_ONLY) {
            if (!setup.places(fault).isEmpty()) {
                throw FaultOption.refusal(
                        fault.label(), "the DMA nodes of xbtest sim are plain files, which cannot show it. Use -d sim");
            }
        }
    }

    static void install(SimRoot root, SysfsTree sysfs, Map<Bdf, SimSetup> cards) throws IOException {
        Path dev = emptyDev(root);
        for (Map.Entry<Bdf, SimSetup> card : cards.entrySet()) {
            Bdf bdf = card.getKey();
            Bdf function = new Bdf(bdf.domain(), bdf.bus(), bdf.device(), 1);
            OptionalLong end = DmaEngine.banks(card.getValue().design()).stream()
                    .mapToLong(bank -> bank.base() + bank.size())
                    .max();
            if (end.isPresent() && bdf.function() == 0 && !cards.containsKey(function)) {
                sysfs.addDmaFunction(function, VirtualDma.QUEUES);
                Path first = Files.createFile(dev.resolve(node(function, 0)));
                lengthen(first, end.getAsLong());
                for (int queue = 1; queue < VirtualDma.QUEUES; queue++) {
                    Files.createLink(dev.resolve(node(function, queue)), first);
                }
            }
        }
    }

    /** The {@code dev} folder, cleared of an earlier server's nodes. */
    private static Path emptyDev(SimRoot root) throws IOException {
        Path dev = root.folder("dev");
        List<Path> entries;
        try (Stream<Path> listing = Files.list(dev)) {
            entries = listing.toList();
        }
        if (entries.isEmpty()) {
            Files.createFile(dev.resolve(SimRoot.MARKER));
        } else if (!SimRoot.isOurs(dev)) {
            throw root.refusal(dev + " was not made by xbtest sim");
        }
        for (Path entry : entries) {
            if (NODE.matcher(String.valueOf(entry.getFileName())).matches()) {
                Files.delete(entry);
            }
        }
        return dev;
    }

    private static void lengthen(Path node, long length) {
        try (RandomAccessFile file = new RandomAccessFile(node.toFile(), "rw")) {
            file.setLength(length);
        } catch (IOException tooLong) {
            // The other tests still work, and a transfer beyond the file system's limit reports its own error.
        }
    }

    private static String node(Bdf function, int queue) {
        String domain = function.domain() == 0 ? "" : Integer.toHexString(function.domain());
        return String.format(
                Locale.ROOT,
                "qdma%s%02x%02x%x-MM-%d",
                domain,
                function.bus(),
                function.device(),
                function.function(),
                queue);
    }
}
