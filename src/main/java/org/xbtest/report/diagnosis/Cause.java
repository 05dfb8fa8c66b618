package org.xbtest.report.diagnosis;

import java.util.List;
import java.util.Locale;
import org.xbtest.report.model.RunResult;

/** Each thing that can be diagnosed: the finding, the next step, and the causes that its evidence cannot tell apart. */
enum Cause {
    NO_SIGNAL_ON_PORT(
            "No lane has a usable signal",
            "Put a known-good loopback plug in this port. If it then passes, check the cable and the far end's rate and FEC.",
            "a cable or module that is unplugged or dead",
            "a far end that is down, or at another rate or FEC",
            "crossed polarity on every lane"),
    NO_SIGNAL_ON_LANE(
            "This lane has no usable signal, though others have",
            "Swap the cable or module. If the lane stays dead, try gt_tx_polarity inverted; if that fails too, suspect the card.",
            "an unplugged or broken lane in the cable, module or connector",
            "crossed polarity",
            "a dead transceiver"),
    MODE_MISMATCH(
            "The link does not come up in one mode, where another mode is in use",
            "Use the conf mode that the far end is set to.",
            "a rate or FEC unlike the far end's"),
    NOTHING_ARRIVES(
            "The link is up, but no frame arrives",
            "On a switch, pair the lanes with tx_mapping, and check the ports' VLAN and MTU.",
            "a switch, which never returns a frame to its own port",
            "frames too large for the switch",
            "a far end that sends nothing",
            "no run before the check"),
    MISWIRED(
            "Frames arrive from another lane than the mapped one",
            "Recable the port, or set tx_mapping and mac_to_mac_connection to the real wiring.",
            "cabling that differs from the test file"),
    LINK_FLAP(
            "The link dropped and came back",
            "Reseat the cable and look at the far end's log for that moment.",
            "a loose connector or a link that flaps",
            "a far end that reset its port",
            "a reset entry with no clear_status after it"),
    MARGINAL_LINK(
            "FEC corrected every error, so the link is marginal",
            "Clean the connectors, shorten the cable or tune the emphasis. counter_limits can tolerate a few corrections.",
            "a marginal link: a dirty connector, a long cable, or poor transceiver settings"),
    CORRUPT_FRAMES(
            "Frames arrive corrupted",
            "Swap the cable or module, and try gt_settings cable or module. If the errors stay on this lane, suspect the card.",
            "FCS or uncorrected FEC errors from a bad cable or module",
            "poor transceiver settings",
            "a faulty transceiver"),
    FRAMES_LOST(
            "Clean frames go missing, with no error counted",
            "Read the switch's drop counters and lower the utilisation. On a loopback plug or a direct cable, suspect the card.",
            "frames dropped in a switch",
            "frames dropped inside the card"),
    SLOW_GENERATOR(
            "The lane sends far less than it was asked to",
            "Run this lane alone with larger frames. If it is still slow, suspect the card.",
            "a slow packet generator",
            "a throttled clock"),
    MODE_NOT_BUILT(
            "The design's IP cannot do the mode asked for",
            "Choose another conf mode, or load another design. The card is not at fault.",
            "an IP built without RS-FEC",
            "an IP built for one fixed rate"),
    BIT_ERRORS(
            "The bit error rate is above its limit",
            "Swap the plug or cable, then try gt_loopback near end pma: errors that stay are the card's own.",
            "bit errors from a marginal plug or cable",
            "poor transceiver settings",
            "a faulty transceiver"),
    ZEROS(
            "Only zeros arrive",
            "Try gt_loopback near end pma: zeros that stay are the card's own.",
            "a transmitter or module that is off or stuck at zeros"),
    WRONG_RATE(
            "The lanes do not run at their line rate",
            "Check this GT's reference clock.",
            "a wrong or missing reference clock",
            "a far end at the wrong rate"),
    NO_PLL_LOCK(
            "The PLL does not hold its lock",
            "Check this GT's reference clock and supplies.",
            "a missing or noisy reference clock",
            "a faulty PLL"),
    STUCK_RESET(
            "The quad does not stay out of reset",
            "Reload the design. If it recurs, suspect the card.",
            "a transceiver stuck in reset"),
    NO_POWER_GOOD(
            "The quad reports no power good",
            "Read the transceiver rails with ami_tool.",
            "a missing or unstable transceiver supply"),
    MEMORY_DATA(
            "Data reads back wrong",
            "Run the dma test case on this bank: it gives the address and the bits.",
            "a bad cell",
            "a stuck data bit",
            "an aliased address line",
            "lost writes"),
    MEMORY_SLOW(
            "Bandwidth is outside its limits",
            "Run the memory test alone, and watch the memory's temperature.",
            "low bandwidth from a throttling or faulty memory",
            "limits meant for other settings"),
    MEMORY_LATE(
            "Latency is outside its limits",
            "Run the memory test alone, and watch the memory's temperature.",
            "high latency from retries or refresh in a hot or faulty memory",
            "limits meant for other settings"),
    MEMORY_STALLED(
            "No data moves",
            "Reload the design. If it recurs, suspect the memory.",
            "a stalled channel or memory controller"),
    ALL_CHANNELS(
            "Every channel fails alike, so the cause is one that they share",
            "Check the memory's supply, clock and temperature, and that the card definition fits this card.",
            "the memory's supply, clock or temperature",
            "the memory controller",
            "limits that do not fit this card"),
    FROZEN_TIMER(
            "The IP's one-second timer does not keep time",
            "Reload the design. If it recurs, suspect the card's clocks.",
            "a frozen timer or a stopped clock"),
    BAD_CELL(
            "One cell is wrong",
            "Run again. If the address recurs, reject the memory.",
            "a bad cell",
            "a passing upset"),
    STUCK_DATA_BIT(
            "One data bit is wrong at many addresses", "Reseat a DIMM; otherwise reject the card.", "a stuck data bit"),
    ADDRESS_LINE(
            "Different addresses reach the same cell",
            "Reseat a DIMM; otherwise reject the card.",
            "an aliased or stuck address line"),
    LOST_WRITES("Writes are not stored", "Reload the design. If it recurs, reject the card.", "lost writes"),
    TRANSFER_ERROR(
            "DMA transfers fail",
            "Read the kernel log. If every bank fails, set the queues up again.",
            "an I/O error in the DMA engine or the memory",
            "a short transfer"),
    DMA_ON_NARROW_LINK(
            "DMA is slow, and the PCIe link is below its best",
            "Reseat the card in a slot of full width and generation.",
            "a narrow or slow PCIe link"),
    TRANSFER_SLOW(
            "Bandwidth is outside its limits, on a full PCIe link",
            "Add DMA queues, and run on the card's NUMA node.",
            "low bandwidth of the memory",
            "too few queues, or a busy host"),
    NARROW_LINK(
            "The PCIe link is below its best",
            "Reseat the card in a slot of full width and generation.",
            "a narrow or slow slot",
            "a badly seated card"),
    OVERHEATING(
            "A temperature passed its limit",
            "Check the airflow and the heat sink before loading the card again.",
            "overheating from too little airflow or a loose heat sink",
            "more load than the cooling is made for"),
    ELECTRICAL_LIMIT(
            "A rail or the card's power passed its limit",
            "Connect all auxiliary power cables, or lower the load.",
            "more load than the limit allows",
            "a missing auxiliary cable"),
    SENSORS_LOST(
            "Sensors stopped giving readings",
            "Check dev_state and the kernel log, then reload the driver.",
            "a dead sensor",
            "a stalled sensor read",
            "lost firmware"),
    LOAD_LOST(
            "The load switched itself off",
            "Look for a watchdog alarm or a reset at that time.",
            "a load lost to a watchdog alarm or a reset of the power IP"),
    NO_LOAD(
            "Power does not follow the toggle rate",
            "Compare the rails' currents with a meter.",
            "no load from the power IP",
            "a power sensor that is stuck"),
    THROTTLED(
            "The card throttled its clock",
            "Improve the cooling or lower the load.",
            "clock throttling for heat or power"),
    STUCK_IP(
            "An IP stopped answering",
            "Reload the design. If it recurs, suspect the card.",
            "a stuck mailbox, from a lost clock",
            "metadata of another design"),
    CARD_GONE(
            "The card left the bus",
            "Check cooling, power cables and the kernel log, then cold-boot the host.",
            "a card that was removed or reset",
            "a shutdown for heat or overcurrent"),
    WRONG_IP(
            "An IP is not what the metadata says",
            "Load the design again, and check that its archive is the right one.",
            "a wrong version or build of the design",
            "a stuck scratch register, or another faulty one"),
    LOAD_RELATED(
            "The errors began after a rise in power or temperature",
            "Run this test alone at rest, then with the load and more airflow.",
            "a supply that sags or is noisy under load",
            "a part that fails when warm",
            "coincidence");

    private final String finding;
    private final String nextStep;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> candidates;

    Cause(String finding, String nextStep, String... candidates) {
        this.finding = finding;
        this.nextStep = nextStep;
        this.candidates = List.of(candidates);
    }

    RunResult.Diagnosis on(String part, List<?> evidence) {
        return new RunResult.Diagnosis(
                name().toLowerCase(Locale.ROOT),
                part,
                finding,
                candidates,
                evidence.stream().map(Object::toString).distinct().limit(4).toList(),
                nextStep);
    }
}
