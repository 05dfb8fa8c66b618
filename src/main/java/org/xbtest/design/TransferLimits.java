package org.xbtest.design;

import java.util.OptionalLong;

/** What the card definition says of DMA or MMIO. A value left out depends on the PCIe link or the metadata. */
public record TransferLimits(
        OptionalLong writeLow,
        OptionalLong writeHigh,
        OptionalLong readLow,
        OptionalLong readHigh,
        OptionalLong totalSize,
        OptionalLong bufferSize) {}
