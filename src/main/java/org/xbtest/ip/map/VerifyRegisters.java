package org.xbtest.ip.map;

/**
 * The Verify IP, which holds the card's claim flag, its one watchdog and its DNA reader.
 *
 * <pre>
 * 0x12        0 claimed; 4 claimed twice
 * 0x13        0 watchdog present; 4 enabled; 6:5 period, 16 s shifted left by it; 8 alarm (write 1 to clear);
 *             12 restart the count; 16 clear the throttle alarms; 17, 19 monitor of clock 0, 1 present;
 *             18, 20 that clock was throttled; 21 monitors enabled
 * 0x20        0 DNA reader present; 1 start; 2 done
 * 0x21..0x23  DNA, least significant word first
 * </pre>
 *
 * Any access to one of its registers restarts the watchdog's count.
 */
public final class VerifyRegisters {
    public static final int CLAIM = 0x12;
    public static final Field CLAIMED = Field.bit(0);
    public static final Field CLAIMED_TWICE = Field.bit(4);

    public static final int WATCHDOG = 0x13;
    public static final Field WATCHDOG_PRESENT = Field.bit(0);
    public static final Field ENABLED = Field.bit(4);
    public static final Field PERIOD = Field.bits(6, 5);
    public static final Field ALARM = Field.bit(8);
    public static final Field CLEAR_THROTTLE = Field.bit(16);
    public static final Field CLOCK_0_MONITORED = Field.bit(17);
    public static final Field CLOCK_0_THROTTLED = Field.bit(18);
    public static final Field CLOCK_1_MONITORED = Field.bit(19);
    public static final Field CLOCK_1_THROTTLED = Field.bit(20);
    public static final Field MONITORS_ENABLED = Field.bit(21);
    public static final int SHORTEST_PERIOD_SECONDS = 16;

    public static final int DNA_CONTROL = 0x20;
    public static final Field DNA_PRESENT = Field.bit(0);
    public static final Field DNA_START = Field.bit(1);
    public static final Field DNA_DONE = Field.bit(2);
    public static final int DNA = 0x21;
    public static final int DNA_WORDS = 3;

    private VerifyRegisters() {}
}
