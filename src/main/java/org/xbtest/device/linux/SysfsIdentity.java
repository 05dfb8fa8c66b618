package org.xbtest.device.linux;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.xbtest.device.CardInfo;
import org.xbtest.device.MacAddress;
import org.xbtest.device.PcieLink;

/** Reads a card's identity from its attribute files. */
final class SysfsIdentity {
    private static final String UNKNOWN_STATE = "UNKNOWN";
    private static final Pattern UUID_TEXT = Pattern.compile("(?!0{32}|f{32})[0-9a-f]{32}");
    private static final int MOST_BOARD_ADDRESSES = 255;

    /** GT/s of PCIe generation 1, 2 and so on. */
    private static final List<String> SPEEDS = List.of("2.5", "5", "8", "16", "32", "64");

    private final PciFunction function;
    private final SysfsDirectory files;

    SysfsIdentity(PciFunction function) {
        this.function = function;
        this.files = function.files();
    }

    /** The UUID in its plain form. All zeros and all ones are what a missing ROM or a dead link reads as. */
    static Optional<String> usableUuid(String text) {
        String plain = text.replace("-", "").toLowerCase(Locale.ROOT);
        return UUID_TEXT.matcher(plain).matches() ? Optional.of(plain) : Optional.empty();
    }

    String state() {
        String state = files.text("dev_state");
        return state.isEmpty() ? UNKNOWN_STATE : state;
    }

    CardInfo withDriver(String address, String uuid, String driverVersion) {
        String name = files.text("dev_name");
        return new CardInfo(
                address,
                name.isEmpty() ? function.cardName().orElse("") : name,
                state(),
                uuid,
                files.text("board_serial"),
                driverVersion,
                files.firstWord("amc_version"),
                files.text("local_cpulist"),
                link(),
                boardAddresses(),
                function.isSimulated());
    }

    CardInfo withoutDriver(String address, String uuid) {
        String name = function.cardName().orElse("");
        String cpus = files.text("local_cpulist");
        return new CardInfo(
                address, name, UNKNOWN_STATE, uuid, "", "", "", cpus, link(), List.of(), function.isSimulated());
    }

    /** The kernel's figures are live; the driver's date from its probe, and would hide a link that has degraded. */
    private PcieLink link() {
        return new PcieLink(
                generation("current_link_speed", "link_speed_current"),
                width("current_link_width", "link_width_current"),
                generation("max_link_speed", "link_speed_max"),
                width("max_link_width", "link_width_max"));
    }

    private int generation(String live, String probed) {
        String speed = files.firstWord(live);
        return speed.isEmpty() ? files.number(probed) : SPEEDS.indexOf(speed.replace(".0", "")) + 1;
    }

    private int width(String live, String probed) {
        return files.number(files.text(live).isEmpty() ? probed : live);
    }

    private List<MacAddress> boardAddresses() {
        Optional<MacAddress> first = MacAddress.parse(files.text("mac_addr"));
        int count = files.number("mac_addr_count");
        if (first.isEmpty() || count > MOST_BOARD_ADDRESSES) {
            return List.of();
        }
        return IntStream.range(0, count).mapToObj(first.get()::plus).toList();
    }
}
