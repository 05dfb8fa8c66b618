package org.xbtest.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.xbtest.json.Node;
import org.xbtest.message.Refusal;

/** The BARs and endpoints of {@code xbtest_metadata.json}. Only the endpoints that are asked for are judged. */
final class AddressMap {
    private static final int BAR_COUNT = 6;
    private static final String FUNCTION = "pcie_physical_function";
    private static final String BAR = "pcie_base_address_register";

    private final Node endpoints;
    private final List<Node> bars;
    private final Map<String, Region> used = new LinkedHashMap<>();
    private OptionalLong function = OptionalLong.empty();

    AddressMap(Node partition) {
        this.endpoints = partition.get("addressable_endpoints");
        this.bars = partition.get("pcie").get("bars").elements();
    }

    /** The endpoint of that name, which must be at least {@code leastSize} bytes long. */
    Region endpoint(String name, long leastSize) {
        Node node = endpoints.get(name);
        if (!node.exists()) {
            throw MetadataValues.refusal(node, DesignMessages.NO_ENDPOINT.with(name));
        }
        long ownFunction = MetadataValues.hex(node.get(FUNCTION));
        if (function.orElse(ownFunction) != ownFunction) {
            throw bad(node, "it is on physical function " + ownFunction + ", the others on " + function.getAsLong());
        }
        function = OptionalLong.of(ownFunction);
        long index = MetadataValues.hex(node.get(BAR));
        Region bar = index < BAR_COUNT ? bars().get((int) index) : null;
        if (bar == null) {
            throw MetadataValues.refusal(
                    node,
                    DesignMessages.NO_ENDPOINT
                            .with(name)
                            .advise("pcie.bars has no BAR " + index + " of function " + ownFunction));
        }
        long offset = MetadataValues.hex(node.get("offset"));
        Region region =
                new Region(bar.bar(), offset, MetadataValues.hex(node.get("range")), bar.cardAddress() + offset);
        requireUsable(node, region, bar, leastSize);
        used.put(node.name(), region);
        return region;
    }

    /** The BARs of the physical function that the endpoints are on. */
    SortedMap<Integer, Region> bars() {
        SortedMap<Integer, Region> byIndex = new TreeMap<>();
        for (Node bar : bars) {
            long index = MetadataValues.hex(bar.get(BAR));
            if (MetadataValues.hex(bar.get(FUNCTION)) == function.orElse(0) && index < BAR_COUNT) {
                long size = MetadataValues.hex(bar.get("range"));
                byIndex.putIfAbsent(
                        (int) index, new Region((int) index, 0, size, MetadataValues.hex(bar.get("offset"))));
            }
        }
        return Collections.unmodifiableSortedMap(byIndex);
    }

    private void requireUsable(Node node, Region region, Region bar, long leastSize) {
        if (!bar.contains(region.bar(), region.offset(), region.size())) {
            throw bad(node, "it ends beyond the " + bar.size() + " bytes of BAR " + bar.bar());
        }
        if (region.offset() % Integer.BYTES != 0 || region.cardAddress() % Integer.BYTES != 0) {
            throw bad(node, "its address is not a multiple of " + Integer.BYTES);
        }
        if (region.size() < leastSize) {
            throw bad(node, "it has " + region.size() + " bytes, and its registers need " + leastSize);
        }
        used.forEach((name, other) -> {
            if (!name.equals(node.name())
                    && other.bar() == region.bar()
                    && other.offset() < region.offset() + region.size()
                    && region.offset() < other.offset() + other.size()) {
                throw bad(node, "it overlaps " + name);
            }
        });
    }

    private static Refusal bad(Node endpoint, String reason) {
        return MetadataValues.refusal(endpoint, DesignMessages.BAD_ENDPOINT.with(endpoint.name(), reason));
    }
}
