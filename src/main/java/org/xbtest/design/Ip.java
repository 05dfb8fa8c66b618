package org.xbtest.design;

import java.util.List;
import java.util.Optional;

/**
 * One xbtest IP that the host can address.
 *
 * @param control its control block
 * @param slice its share of a status RAM
 * @param gts the GT indexes it serves, ascending; empty unless it is a GT IP
 * @param memoryName the memory type it tests; empty unless it is a memory IP
 * @param channels its memory channels, in order; empty unless it is a memory IP
 * @param power how it was built; present only for a power IP
 * @param readsDna whether it is a Verify IP with a DNA reader
 */
public record Ip(
        String name,
        IpKind kind,
        int slr,
        Region control,
        Region slice,
        List<Integer> gts,
        String memoryName,
        List<Channel> channels,
        Optional<PowerBuild> power,
        boolean readsDna) {

    /**
     * One AXI port of a memory IP.
     *
     * @param tag its name in {@code user_metadata.json}, used in test files, logs and file names
     * @param base card address
     * @param size bytes
     */
    public record Channel(int index, String tag, long base, long size) {}

    /** @param throttleMode the build-info code: 0 internal macro, 1 internal clock, 2 and 3 their external twins */
    public record PowerBuild(int slr, int throttleMode, boolean usesAie) {}
}
