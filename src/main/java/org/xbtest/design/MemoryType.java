package org.xbtest.design;

import java.util.List;

/**
 * A kind of memory, such as DDR or HBM.
 *
 * @param onBoard false for host memory
 * @param multiChannel one IP with many channels, as against one IP per bank
 * @param beatBytes the width of the AXI data bus
 * @param banks in order of first use
 */
public record MemoryType(
        String name,
        boolean onBoard,
        boolean multiChannel,
        int beatBytes,
        int axiThreads,
        List<Bank> banks,
        MemoryLimits limits) {

    /** An entry of the memory topology: its {@code m_tag}, card address and size in bytes. */
    public record Bank(String tag, long base, long size) {}
}
