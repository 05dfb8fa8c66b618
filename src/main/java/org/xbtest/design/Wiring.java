package org.xbtest.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.xbtest.design.MemoryType.Bank;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Node;

/** Which banks each port of an IP reaches, from {@code xbtest_metadata.json}. */
final class Wiring {
    /** The four scalar arguments come before the ports. */
    private static final int FIRST_PORT_ARGUMENT = 4;

    private static final long KIB = 1024;
    private static final long MAX_BANK_KIB = 1L << 40;

    private final List<Node> banks;
    private final Map<String, List<Node>> connections = new HashMap<>();

    Wiring(Node metadata) {
        this.banks = metadata.get("mem_topology").get("m_mem_data").elements();
        for (Node connection : metadata.get("connectivity").get("m_connection").elements()) {
            String instance = connection.get("ip_name").asText().split("\\W", 2)[0];
            connections.computeIfAbsent(instance, name -> new ArrayList<>()).add(connection);
        }
    }

    /** False for an IP that a reduced build of the design leaves out. */
    boolean has(String instance) {
        return connections.containsKey(instance);
    }

    /** The memory indexes that a port reaches: at least one. */
    List<Integer> port(Unit unit, int port) {
        int argument = FIRST_PORT_ARGUMENT + port;
        Set<Integer> indexes = new LinkedHashSet<>();
        for (Node connection : connections.getOrDefault(unit.instance(), List.of())) {
            if (MetadataValues.decimal(connection.get("arg_index")) == argument) {
                int index = MetadataValues.decimal(connection.get("mem_data_index"));
                if (index >= banks.size()) {
                    throw MetadataValues.refusal(
                            connection, DesignMessages.NO_SUCH_BANK.with(index, argument, unit.name()));
                }
                indexes.add(index);
            }
        }
        if (indexes.isEmpty()) {
            throw unit.refusal(DesignMessages.PORT_NOT_CONNECTED.with(
                    argument, unit.name(), unit.node().name()));
        }
        return List.copyOf(indexes);
    }

    Bank bank(int index) {
        Node bank = banks.get(index);
        String tag = bank.get("m_tag").asText();
        if (MetadataValues.decimal(bank.get("m_used")) == 0) {
            throw MetadataValues.refusal(bank, DesignMessages.BANK_UNUSED.with("tag", tag));
        }
        Node size = bank.get("m_sizeKB");
        if (MetadataValues.hex(size) > MAX_BANK_KIB) {
            throw MetadataValues.refusal(
                    size, JsonMessages.TOO_HIGH.with(MetadataValues.hex(size), size.path(), 0, MAX_BANK_KIB));
        }
        return new Bank(tag, MetadataValues.hex(bank.get("m_base_address")), MetadataValues.hex(size) * KIB);
    }
}
