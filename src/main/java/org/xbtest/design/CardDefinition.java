package org.xbtest.design;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SortedMap;

/**
 * The card definition, less its memories, which are in {@link MemoryType}.
 *
 * @param gts by GT index
 */
public record CardDefinition(List<SensorChoice> sensors, SortedMap<Integer, Gt> gts, Mmio mmio) {
    /** A sensor to monitor. Its type is {@code electrical}, {@code thermal} or {@code mechanical}, in lower case. */
    public record SensorChoice(String id, String type, boolean cardPower, boolean cardTemperature) {}

    public record Gt(String name, Transceiver module, Transceiver cable) {}

    /** Analogue settings of one lane. Their ranges depend on the transceiver, so the test cases check them. */
    public record Transceiver(
            long swing,
            long mainCursor,
            long preEmphasis,
            long postEmphasis,
            boolean lpm,
            boolean txInverted,
            boolean rxInverted) {}

    /** @param limits in bytes and KiB/s */
    public record Mmio(TransferLimits limits, OptionalInt bar, OptionalLong offset) {}
}
