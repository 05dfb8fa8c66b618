package org.xbtest.testcase.gtmac;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.xbtest.design.Design;
import org.xbtest.design.DesignReader;
import org.xbtest.device.MacAddress;
import org.xbtest.json.JsonFile;
import org.xbtest.json.Node;
import org.xbtest.run.Plannings;

class AddressPropertiesTest {
    /** GT MAC on GTs 0 and 1. */
    private static final Design SIM = DesignReader.read(Path.of("card-defs/sim"), note -> {});

    private static final Node UNSET = JsonFile.parse("{}".getBytes(StandardCharsets.UTF_8), "test.json", "test file")
            .get("source_addr");
    private static final MacAddress FIRST =
            MacAddress.parse("00:0a:35:00:00:fa").orElseThrow();
    private static final List<MacAddress> UNUSABLE = List.of(
            MacAddress.NONE,
            MacAddress.BROADCAST,
            MacAddress.parse("01:02:03:04:05:07").orElseThrow());

    /** @param picks a negative one stands for an unusable address */
    @Property(seed = "1")
    void usableAddressesAreDealtOnceEachLaneByLane(
            @ForAll @Size(max = 20) List<@IntRange(min = -3, max = 12) Integer> picks) {
        List<MacAddress> board = picks.stream()
                .map(pick -> pick < 0 ? UNUSABLE.get(-pick - 1) : FIRST.plus(pick))
                .toList();
        AddressBook book = new AddressBook(Plannings.withAddresses(SIM, board));
        Iterator<MacAddress> deck = picks.stream()
                .filter(pick -> pick >= 0)
                .distinct()
                .map(FIRST::plus)
                .iterator();
        for (int lane = 0; lane < 4; lane++) {
            for (int gt = 0; gt < 2; gt++) {
                assertThat(book.source(new LaneId(gt, lane), UNSET))
                        .isEqualTo(deck.hasNext() ? deck.next() : MacAddress.NONE);
            }
        }
    }

    @Property(seed = "1")
    void aTestAddressEndsInItsGtAndLane(@ForAll @IntRange(max = 15) int gt, @ForAll @IntRange(max = 3) int lane) {
        assertThat(new LaneId(gt, lane).testAddress()).hasToString("06:bb:cc:dd:ee:" + Integer.toHexString(gt) + lane);
    }
}
