package org.xbtest.device.linux;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.xbtest.device.Bdf;
import org.xbtest.device.Card;
import org.xbtest.device.CardException;
import org.xbtest.device.CardException.Reason;
import org.xbtest.device.CardInfo;

/** Finds and opens the cards of this host. Native code is loaded only when a BAR, a lock or DMA is needed. */
public final class LinuxCards {
    /** In these states the driver refuses every access. */
    private static final Set<String> CLOSED_STATES = Set.of("INIT", "SHUTDOWN");

    /** The driver binds to no function with another subsystem id. */
    private static final String AMI_SUBSYSTEM = "10ee:000e";

    private final SysRoot root;
    private final AmiDriver driver;
    private final Supplier<Libc> libc;

    public LinuxCards(SysRoot root) {
        this(root, Libc::system);
    }

    LinuxCards(SysRoot root, Supplier<Libc> libc) {
        this.root = root;
        this.driver = new AmiDriver(root);
        this.libc = libc;
    }

    /** The cards bound to ami and the known cards that have no driver, in address order. */
    public List<Bdf> list() {
        return new SysfsDirectory(root.resolve(PciFunction.DEVICES))
                .functions().stream().filter(this::isCard).toList();
    }

    /** {@code x.y.z} of the AMI driver; empty if it is not loaded. */
    public Optional<String> driverVersion() {
        return driver.version();
    }

    /**
     * Reads the card's identity from sysfs. Only a card with no driver has its UUID read through a BAR.
     *
     * @param asTyped the address as the user wrote it
     * @throws CardException with the cause and the next step, if the card cannot be tested
     */
    public Card open(Bdf bdf, String asTyped, BarAccess access) {
        PciFunction function = PciFunction.at(root, bdf);
        requireCandidate(function);
        SysfsIdentity identity = new SysfsIdentity(function);
        LinuxBars bars = new LinuxBars(function, driver, access, libc);
        CardInfo info;
        if (driver.owns(bdf)) {
            requireOpenState(bdf, identity.state());
            info = identity.withDriver(
                    asTyped, logicUuid(function), driver.version().orElse(""));
        } else {
            requireDriverlessUse(function, access);
            info = identity.withoutDriver(asTyped, romUuid(function, bars));
        }
        return new LinuxCard(
                info,
                function,
                bars,
                () -> DirectoryLock.take(libc.get(), function, new ClaimNote(root, bdf)),
                () -> LinuxDma.open(DmaNodes.find(root, bdf), libc.get()));
    }

    private boolean isCard(Bdf bdf) {
        PciFunction function = PciFunction.at(root, bdf);
        // AMI 1.8 also binds the DMA function of some cards.
        return driver.owns(bdf)
                ? !function.isDmaFunction()
                : function.cardName().isPresent() && function.driver().isEmpty();
    }

    private void requireCandidate(PciFunction function) {
        Bdf bdf = function.bdf();
        if (!function.exists()) {
            throw new CardException(Reason.NO_SUCH_DEVICE, "there is no PCI device at " + bdf, chooseACard());
        }
        if (!function.isXilinx()) {
            throw new CardException(
                    Reason.NOT_AN_XBTEST_DESIGN,
                    bdf + " is another vendor's device (PCI id " + function.ids() + ")",
                    chooseACard());
        }
        if (function.isDmaFunction()) {
            throw new CardException(
                    Reason.NOT_AN_XBTEST_DESIGN,
                    bdf + " is the card's DMA function, which carries no xbtest IP",
                    "Name the card's first function: -d " + new Bdf(bdf.domain(), bdf.bus(), bdf.device(), 0) + ".");
        }
    }

    private String chooseACard() {
        List<Bdf> cards = list();
        if (cards.isEmpty()) {
            return "No card was found in " + root.resolve(PciFunction.DEVICES)
                    + ": check that `lspci -d 10ee:` shows one, or use -d sim for a virtual card.";
        }
        return cards.stream()
                .map(Bdf::toString)
                .collect(Collectors.joining(", ", "Name one of the cards in this host: ", "."));
    }

    private static void requireOpenState(Bdf bdf, String state) {
        if (CLOSED_STATES.contains(state)) {
            throw new CardException(
                    Reason.NOT_READY,
                    "card " + bdf + " is in state " + state + ", in which the ami driver allows no access",
                    state.equals("INIT")
                            ? "Wait for the driver to finish starting the card; if it never does, look in `dmesg`."
                            : "Reload the ami driver, or power-cycle the host.");
        }
    }

    private static String logicUuid(PciFunction function) {
        String text = function.files().text("logic_uuid");
        return SysfsIdentity.usableUuid(text)
                .orElseThrow(() -> new CardException(
                        Reason.NOT_AN_XBTEST_DESIGN,
                        "card " + function.bdf() + " gives no usable logic UUID (logic_uuid "
                                + (text.isEmpty() ? "is missing or empty" : "reads '" + text + "'") + ")",
                        "Program an xbtest design with ami_tool, then reload the driver or power-cycle the host."));
    }

    private static String romUuid(PciFunction function, LinuxBars bars) {
        if (function.cardName().isPresent()) {
            // A BAR that cannot be mapped would otherwise look like a design without a UUID.
            bars.get(0);
        }
        return UuidRom.read(function, bars::get).orElse("");
    }

    private void requireDriverlessUse(PciFunction function, BarAccess access) {
        Bdf bdf = function.bdf();
        if (access != BarAccess.MMAP && function.cardName().isEmpty()) {
            throw new CardException(
                    Reason.NOT_AN_XBTEST_DESIGN,
                    bdf + " (PCI id " + function.ids() + ") is not the first function of a known card",
                    "If it does carry xbtest IPs, run as root with --bar-access mmap. " + chooseACard());
        }
        Optional<String> other = function.driver();
        if (other.isPresent()) {
            throw new CardException(
                    Reason.NO_DRIVER,
                    "card " + bdf + " is bound to the " + other.get() + " driver instead of ami",
                    "Once nothing uses the card, write " + bdf + " to "
                            + function.files().path().resolve("driver/unbind") + " and bind it to ami.");
        }
        if (access == BarAccess.MMAP) {
            return;
        }
        String orMap = ", or run as root with --bar-access mmap to test without a driver.";

        if (driver.version().isEmpty()) {
            throw new CardException(
                    Reason.NO_DRIVER, "the ami driver is not loaded", "Load it with `sudo modprobe ami`" + orMap);
        }
        String subsystem = function.subsystemIds().orElse(AMI_SUBSYSTEM);
        if (!subsystem.equals(AMI_SUBSYSTEM)) {
            throw new CardException(
                    Reason.NO_DRIVER,
                    "card " + bdf + " has the PCI subsystem id " + subsystem + ", and the ami driver binds only to "
                            + AMI_SUBSYSTEM,
                    "Load a design that was built for the ami driver" + orMap);
        }
        throw new CardException(
                Reason.NO_DRIVER,
                "the ami driver is loaded but not bound to card " + bdf,
                "Look in `dmesg` for a failed probe and write " + bdf + " to "
                        + driver.directory().resolve("bind") + orMap);
    }
}
