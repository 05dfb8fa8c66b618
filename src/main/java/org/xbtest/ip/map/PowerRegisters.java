package org.xbtest.ip.map;

/**
 * The power IP. Companions have no registers: they take the toggle rate and the enables from it by wire.
 *
 * <pre>
 * 0x20  9:0 toggle code; enables: 16 flip-flops, 17 DSP, 18 block RAM, 19 UltraRAM, 20 AI engines
 * </pre>
 *
 * Either edge of the watchdog alarm zeroes the register.
 */
public final class PowerRegisters {
    public static final int LOAD = 0x20;
    public static final Field TOGGLE_CODE = Field.bits(9, 0);
    public static final Field FLIP_FLOPS = Field.bit(16);
    public static final Field DSP = Field.bit(17);
    public static final Field BRAM = Field.bit(18);
    public static final Field URAM = Field.bit(19);
    public static final Field AIE = Field.bit(20);

    /** The code at and above which the load toggles on every cycle. */
    public static final int ALWAYS_TOGGLING = 512;

    private PowerRegisters() {}
}
