package org.xbtest.testcase.gtmac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.xbtest.testcase.gtmac.MacFiles.BLOCK;
import static org.xbtest.testcase.gtmac.MacFiles.file;
import static org.xbtest.testcase.gtmac.MacFiles.gt;
import static org.xbtest.testcase.gtmac.MacFiles.matched;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.xbtest.device.Card;
import org.xbtest.device.CardInfo;
import org.xbtest.device.MacAddress;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Ran;
import org.xbtest.testing.StandIn;

class MacPlanTest {
    private static final String FOLLOW_0 = "'mac_to_mac_connection': 0";

    @TempDir
    Path folder;

    static Stream<Arguments> refusals() {
        String allOff = IntStream.range(0, 4)
                .mapToObj(lane -> "'" + lane + "': {'disable_lane': true}")
                .collect(Collectors.joining(","));
        return Stream.of(
                Arguments.of("ETH_039", matched("'0': {'packet_cfg': '1536'}")),
                Arguments.of("ETH_047", matched("'0': {'packet_cfg': 9001}")),
                Arguments.of("CMN_016", matched("'0': {'packet_cfg': '1024abc'}")),
                Arguments.of("CMN_001", matched("'0': {'source_addr': '02:00:00:00:00:01'}")),
                Arguments.of("CMN_001", matched("'0': {'source_addr': 'board_mac_addr_8'}")),
                Arguments.of("ETH_027", matched("'0': {'dest_addr': '02:00:00:00:01'}")),
                Arguments.of("ETH_028", matched("'0': {'dest_addr': '02:00:00:00:00:1G'}")),
                Arguments.of("ETH_029", matched("'0': {'dest_addr': '02:00:00:00:00:1'}")),
                Arguments.of("JPR_011", matched("'4': {}")),
                Arguments.of("JPR_011", matched("'0': {'counter_limits': {'RX_UNICAST': 1}}")),
                Arguments.of("CMN_015", matched("'0': {'tx_mapping': 4}")),
                Arguments.of("ETH_915", matched("'0': {'tx_mapping': 1}")),
                Arguments.of("ETH_915", file(gt(0, BLOCK, "", "'0': {'tx_mapping': 1}"), gt(1, "", FOLLOW_0, ""))),
                Arguments.of("ETH_046", file(gt(0, BLOCK, "", ""), gt(1, BLOCK, "", allOff))),
                Arguments.of("ETH_053", file(gt(0, "", "", ""))),
                Arguments.of("ETH_043", file(gt(0, "[1,'conf_25gbe_no_fec'], [86400,'run'], [1,'run']", "", ""))),
                Arguments.of("ETH_043", file(gt(0, "[1,'conf_10gbe_no_fec'], [216001,'run']", "", ""))),
                Arguments.of("ETH_914", file(gt(1, "", FOLLOW_0, ""))),
                Arguments.of("ETH_914", file(gt(0, "", "'mac_to_mac_connection': 1", ""), gt(1, "", FOLLOW_0, ""))),
                Arguments.of("ETH_914", file(gt(0, BLOCK, "", ""), gt(1, "", "", "'2': {" + FOLLOW_0 + "}"))),
                Arguments.of("CMN_050", file(gt(0, BLOCK, "", ""), gt(1, "", FOLLOW_0, "'2': {'tx_mapping': 2}"))),
                Arguments.of("ITF_103", file(gt(2, BLOCK, "", ""))),
                Arguments.of("ITF_044", "{'testcases': {'gt_mac': {'comment': 'later'}}}"),
                Arguments.of("JPR_011", "{'testcases': {'gtmac': {}}}"),
                Arguments.of("JPR_011", "{'testcases.gt_mac': {}}"),
                Arguments.of("ITF_150", "{'testcases': {'p2p_card': {}}}"),
                Arguments.of("ITF_093", "{'device': {}}"),
                Arguments.of("MGT_014", "{'tasks': {'device_mgmt': {'watchdog_duration': 40}}}"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void isRefusedWithItsPlaceBeforeAnyRegisterIsTouched(String id, String json) {
        Lab lab = new Lab(folder);
        Ran ran = lab.test(json).exits(2);
        assertThat(ran.errorIds()).containsExactlyInAnyOrder(id, "GEN_023");
        assertThat(ran.lines(id)).allMatch(line -> line.matches(".*test\\.json:\\d+:\\d+: .*"));
        // Every BAR access of a virtual card takes time.
        assertThat(lab.target().card().clock().now()).isZero();
    }

    @Test
    void allProblemsComeAtOnce() {
        Ran ran = new Lab(folder)
                .test(file(
                        gt(0, BLOCK.replace("'run'", "'rnu'"), "'utilization': 5, 'packet_cfg': '9001'", ""),
                        gt(1, BLOCK, "'gt_tx_diffctrl': 32", "'0': {'source_addr': 'test_adress'}")));
        assertThat(ran.exits(2).console())
                .contains("Did you mean \"run\"", "Did you mean \"utilisation\"", "Did you mean \"test_address\"");
        assertThat(ran.errorIds()).contains("ETH_047", "CMN_015");
    }

    @Test
    void trafficThatNoCheckSeesDrawsAWarning() {
        assertThat(new Lab(folder)
                        .test(file(gt(0, BLOCK.replace("[1,'clear", "[1,'run'], [1,'clear"), "", "")))
                        .lines("ETH_917"))
                .singleElement()
                .asString()
                .contains("entry 2");
    }

    @Test
    void fiveAddressesAreDealtAsOnThePage() {
        Ran ran = withAddresses(IntStream.range(0, 5)
                        .mapToObj(i -> new MacAddress(0x000A35000010L + i))
                        .toList())
                .test(file(gt(0, BLOCK, "", ""), gt(1, BLOCK, "", "")))
                .exits(0);
        assertThat(sources(ran)).containsExactly("10", "12", "14", "/a", "11", "13", "/a", "/a");
        assertThat(ran.lines("ETH_033")).hasSize(1);
    }

    @Test
    void unusableAndRepeatedAddressesAreDropped() {
        MacAddress good = new MacAddress(0x000A35000077L);
        Ran ran = withAddresses(List.of(MacAddress.BROADCAST, good, new MacAddress(0x010203040509L), good))
                .test(matched(""))
                .exits(0);
        assertThat(ran.lines("ETH_044")).hasSize(2);
        assertThat(ran.lines("ETH_032")).hasSize(1);
        assertThat(sources(ran)).containsExactly("77", "/a", "/a", "/a");
    }

    @Test
    void aBoardWithoutAddressesIsToldOfTestAddress() {
        assertThat(withAddresses(List.of()).test(matched("")).exits(2).lines("ETH_046"))
                .singleElement()
                .asString()
                .contains("test_address");
    }

    @Test
    void specialAddressesFollowTheMapping() {
        String lanes = "'0': {'tx_mapping': 1, 'source_addr': 'test_address', 'dest_addr': 'test_address'},"
                + "'1': {'tx_mapping': 0, 'source_addr': 'TEST_ADDRESS', 'dest_addr': '06-BB-CC-DD-EE-10'},"
                + "'2': {'source_addr': 'alveo_random_address'}, '3': {'source_addr': 'board_mac_addr_0'}";
        List<String> table = new Lab(folder).test(file(gt(1, BLOCK, "", lanes))).lines("ETH_031");
        assertThat(table.get(1)).endsWith("   0 |  06:bb:cc:dd:ee:10 |       06:bb:cc:dd:ee:11 |  ENABLED");
        assertThat(table.get(2)).endsWith("   1 |  06:bb:cc:dd:ee:11 |       06:bb:cc:dd:ee:10 |  ENABLED");
        assertThat(table.get(3)).contains("   2 |  00:0a:35:");
    }

    @Test
    void aSharedSourceAddressDrawsAWarning() {
        assertThat(new Lab(folder)
                        .test(matched("'1': {'source_addr': 'board_mac_addr_0'}"))
                        .exits(0)
                        .lines("ETH_913"))
                .hasSize(1);
    }

    private static List<String> sources(Ran ran) {
        return ran.lines("ETH_031").stream()
                .filter(line -> !line.contains("Source"))
                .map(line -> line.split("\\|")[1].strip())
                .map(address -> address.substring(address.length() - 2))
                .toList();
    }

    private Lab withAddresses(List<MacAddress> addresses) {
        return new Lab(folder)
                .wrapping(card -> StandIn.of(Card.class, card, "info", () -> {
                    CardInfo real = card.info();
                    return new CardInfo(
                            "sim", "", real.state(), real.uuid(), "", "", "", "", real.link(), addresses, true);
                }));
    }
}
