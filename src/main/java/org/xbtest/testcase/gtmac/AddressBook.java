package org.xbtest.testcase.gtmac;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.xbtest.design.IpKind;
import org.xbtest.device.MacAddress;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Nearest;
import org.xbtest.json.Node;
import org.xbtest.message.Message;
import org.xbtest.result.Origin;
import org.xbtest.run.Planning;
import org.xbtest.testcase.gt.GtMembers;

/** The board's usable MAC addresses, and the rules that give each lane a source and a destination. */
final class AddressBook {
    private static final Origin ORIGIN = Origin.of("GTMAC_MGMT");
    private static final String BOARD = "board_mac_addr_";
    private static final String TEST = "test_address";
    private static final String RANDOM = "alveo_random_address";
    private static final String NOT_SET = "no_mac_addr_overwrite";
    /** Unprogrammed boards count up from 01:02:03:04:05:00. */
    private static final long UNPROGRAMMED_PREFIX = 0x01_02_03_04_05L;

    private static final MacAddress ALVEO_POOL = new MacAddress(0x00_0A_35_00_00_00L);
    private static final int ALVEO_POOL_SIZE = 1 << 24;

    private final Planning planning;
    private final List<MacAddress> board = new ArrayList<>();
    private final List<Integer> gts;
    private final Random random = new Random();
    private boolean shortageReported;

    AddressBook(Planning planning) {
        this.planning = planning;
        this.gts = planning.design().gts(IpKind.GT_MAC).stream().sorted().toList();
        List<MacAddress> listed = planning.card().boardAddresses();
        for (int i = 0; i < listed.size(); i++) {
            MacAddress address = listed.get(i);
            if (address.equals(MacAddress.BROADCAST)
                    || address.equals(MacAddress.NONE)
                    || address.value() >>> Byte.SIZE == UNPROGRAMMED_PREFIX) {
                planning.note(ORIGIN, MacMessages.UNUSABLE_BOARD_ADDRESS.with(address));
            } else if (board.contains(address)) {
                planning.note(
                        ORIGIN, MacMessages.REPEATED_BOARD_ADDRESS.with(listed.indexOf(address), address, i, address));
            } else {
                board.add(address);
            }
        }
        if (!board.isEmpty()) {
            planning.note(ORIGIN, MacMessages.BOARD_ADDRESSES.message());
        }
        for (int i = 0; i < board.size(); i++) {
            planning.note(ORIGIN, MacMessages.BOARD_ADDRESS.with(i, board.get(i)));
        }
    }

    /** Round robin over the GTs of all GT MAC IPs, tested or not: every lane 0 first, then every lane 1. */
    private int dealtIndex(LaneId lane) {
        return lane.lane() * gts.size() + gts.indexOf(lane.gt());
    }

    /** {@link MacAddress#NONE} if the lane gets none. */
    MacAddress source(LaneId lane, Node member) {
        String choice = member.text(NOT_SET).toLowerCase(Locale.ROOT);
        int dealt = dealtIndex(lane);
        return switch (choice) {
            case NOT_SET -> gts.contains(lane.gt()) && dealt < board.size() ? board.get(dealt) : MacAddress.NONE;
            case TEST -> lane.testAddress();
            case RANDOM -> ALVEO_POOL.plus(random.nextInt(ALVEO_POOL_SIZE));
            default -> boardAddress(choice).orElseGet(() -> refuseChoice(member, lane, RANDOM));
        };
    }

    /** @param peerSource what the lane sends to unless the member says otherwise */
    MacAddress destination(LaneId peer, MacAddress peerSource, Node member) {
        String choice = member.text(NOT_SET).toLowerCase(Locale.ROOT);
        if (choice.equals(NOT_SET)) {
            return peerSource;
        }
        if (choice.equals(TEST)) {
            return peer.testAddress();
        }
        return boardAddress(choice)
                .or(() -> MacAddress.parse(choice))
                .orElseGet(() -> choice.matches(".*[:-].*")
                        ? refuseLiteral(member, peer)
                        : refuseChoice(member, peer, "hh:hh:hh:hh:hh:hh"));
    }

    /** Said only once a lane has been lost to it: a test that needs no board address gets no warning. */
    void reportShortage() {
        if (!shortageReported) {
            shortageReported = true;
            if (board.isEmpty()) {
                planning.note(ORIGIN, MacMessages.NO_BOARD_ADDRESS.message());
            }
            planning.note(ORIGIN, MacMessages.TOO_FEW_BOARD_ADDRESSES.with(board.size(), GtMembers.LANES * gts.size()));
        }
    }

    int boardAddressCount() {
        return board.size();
    }

    private Optional<MacAddress> boardAddress(String name) {
        return IntStream.range(0, board.size())
                .filter(i -> name.equals(BOARD + i))
                .mapToObj(board::get)
                .findFirst();
    }

    /** Like its twin below, returns a stand-in, so that the lane is not also reported as disabled. */
    private MacAddress refuseChoice(Node member, LaneId lane, String alsoAllowed) {
        List<String> allowed = new ArrayList<>(List.of(TEST, alsoAllowed));
        IntStream.range(0, board.size()).forEach(i -> allowed.add(BOARD + i));
        String typed = member.asText();
        String advice = typed.toLowerCase(Locale.ROOT).matches(BOARD + "\\d+")
                ? "The board has " + board.size() + " usable addresses."
                : Nearest.advice(typed, allowed);
        planning.refuse(
                member,
                JsonMessages.NOT_IN_SET
                        .with(typed, member.path(), String.join(", ", allowed))
                        .advise(advice.startsWith("Allowed") ? "" : advice));
        return lane.testAddress();
    }

    private MacAddress refuseLiteral(Node member, LaneId lane) {
        String typed = member.asText();
        String[] octets = typed.split("[:-]", -1);
        Message reason = MacMessages.BAD_ADDRESS.with(typed);
        for (String octet : octets.length == MacAddress.OCTETS ? octets : new String[0]) {
            if (!octet.matches("\\p{XDigit}*")) {
                reason = MacMessages.OCTET_NOT_HEX.with(typed, octet);
            } else if (octet.length() != 2) {
                reason = MacMessages.OCTET_NOT_TWO_DIGITS.with(typed, octet);
            }
        }
        planning.refuse(member, reason.advise("Write it like 02:00:5e:10:00:01."));
        return lane.testAddress();
    }
}
