package org.xbtest.sim;

import org.xbtest.design.Design;

/** One memory channel, driven with the literal values of the fact sheet. */
final class MemoryBench {
    static final int ALTERNATE = 0x001C0002;
    static final int ONLY_WR = 0x001C0012;
    static final int ONLY_RD = 0x001C0022;
    static final int SIMULTANEOUS = 0x001C0032;
    static final int STOP = 0x001C0031;
    static final int CLEAR = 0x1000;

    final LoadedCard loaded;
    final RawIp ip;
    private final int base;

    MemoryBench(LoadedCard loaded, Design design, String name, int channel) {
        this.loaded = loaded;
        ip = RawIp.of(loaded.card, design, name);
        ip.ip.channels().forEach(each -> ip.point(each.index() + 1, each.base()));
        base = 0x800_0000 + (channel << 21);
        boolean ddr = name.contains("ddr");
        int transfers = (int) (ip.ip.channels().get(channel).size() / (ddr ? 64 : 32) - 1);
        set(5, ddr ? 63 : 127).set(6, ddr ? 63 : 127).set(7, transfers).set(8, transfers);
        set(9, 8191).set(10, 8191).set(11, ddr ? 0x00010001 : 0x00010002);
    }

    /** Channel 1 of a V80's DDR: 16 GiB, so a pass takes about 1.45 s. */
    static MemoryBench ddr(String... faults) {
        return new MemoryBench(new LoadedCard(Designs.V80, faults), Designs.V80, "krnl_memtest_ddr_02_00", 1);
    }

    MemoryBench set(int register, int value) {
        ip.write(base + 0x100000 + register, value);
        return this;
    }

    int get(int register) {
        return ip.read(base + 0x100000 + register);
    }

    MemoryBench control(int value) {
        return set(0, value);
    }

    MemoryBench pass(double seconds) {
        loaded.card.clock().sleep((long) (seconds * 1e9));
        return this;
    }

    int status(int word) {
        return ip.read(base + 0x180000 + word);
    }

    boolean updated() {
        return (status(0) & 1) == 1;
    }

    int errors() {
        return status(0) & 0xE;
    }

    /** With bursts of 4096 bytes. */
    double mbps(int burstsWord) {
        return status(burstsWord) / 256.0;
    }

    /** At 400 MHz. */
    double nanos(int burstsWord) {
        long sum = (long) status(burstsWord - 1) << 32 | Integer.toUnsignedLong(status(burstsWord - 2));
        return sum * 2.5 / status(burstsWord);
    }
}
