package org.xbtest.device.linux;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.xbtest.device.Bdf;
import org.xbtest.device.CardException;

/** What Linux itself says of a PCI function, whichever driver it has. */
record PciFunction(Bdf bdf, SysfsDirectory files) {
    static final String DEVICES = "/sys/bus/pci/devices";

    private static final int XILINX = 0x10ee;
    private static final Map<Integer, String> CARD_NAMES =
            Map.of(0x50b4, "ALVEO V80", 0x50bc, "ALVEO V80P", 0x5094, "ALVEO V70", 0x5048, "VCK5000", 0x5710, "RAVE");
    private static final Set<Integer> DMA_FUNCTIONS = Set.of(0x50b5, 0x5095, 0x5049);

    private static final int BAR_COUNT = 6;
    private static final int COMMAND_REGISTER = 4;
    private static final int MEMORY_DECODING = 1 << 1;

    static PciFunction at(SysRoot root, Bdf bdf) {
        return new PciFunction(bdf, new SysfsDirectory(root.resolve(DEVICES + "/" + bdf)));
    }

    boolean exists() {
        return Files.isDirectory(files.path());
    }

    boolean isXilinx() {
        return files.number("vendor") == XILINX;
    }

    /** The model, if this is the first function of a card we know. */
    Optional<String> cardName() {
        return isXilinx() ? Optional.ofNullable(CARD_NAMES.get(files.number("device"))) : Optional.empty();
    }

    boolean isDmaFunction() {
        return isXilinx() && DMA_FUNCTIONS.contains(files.number("device"));
    }

    /** {@code vendor:device}, as lspci prints them. */
    String ids() {
        return idPair("");
    }

    /** Written like {@link #ids}; empty if sysfs does not give them. */
    Optional<String> subsystemIds() {
        return files.has("subsystem_device") ? Optional.of(idPair("subsystem_")) : Optional.empty();
    }

    private String idPair(String prefix) {
        return String.format(
                Locale.ROOT, "%04x:%04x", files.number(prefix + "vendor"), files.number(prefix + "device"));
    }

    /** Whether {@code xbtest sim} made it. */
    boolean isSimulated() {
        return files.has("xbtest_simulated");
    }

    Optional<String> driver() {
        try {
            return Optional.of(String.valueOf(
                    Files.readSymbolicLink(files.path().resolve("driver")).getFileName()));
        } catch (IOException unbound) {
            return Optional.empty();
        }
    }

    /** The configuration space: its first 64 bytes for a plain user, nothing if unreadable. */
    ByteBuffer config() {
        return ByteBuffer.wrap(files.bytes("config")).order(ByteOrder.LITTLE_ENDIAN);
    }

    boolean memoryDecodingIsOff() {
        ByteBuffer config = config();
        return config.limit() > COMMAND_REGISTER && (config.get(COMMAND_REGISTER) & MEMORY_DECODING) == 0;
    }

    Path resource(int index) {
        return files.path().resolve("resource" + index);
    }

    /** The length of the BAR's file, which any user may see. */
    long barSize(int index) {
        long size = index >= 0 && index < BAR_COUNT ? resource(index).toFile().length() : 0;
        if (size == 0) {
            throw new CardException(
                    CardException.Reason.ACCESS_FAILED,
                    "card " + bdf + " has no BAR " + index + " (" + resource(index) + " is missing or empty)",
                    "Check that the design archive belongs to the loaded design, and that `lspci -v -s " + bdf
                            + "` shows the region; a large BAR needs above-4G decoding in the BIOS.");
        }
        return size;
    }
}
