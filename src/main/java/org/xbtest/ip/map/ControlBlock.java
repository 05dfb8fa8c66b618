package org.xbtest.ip.map;

/**
 * The mailbox, which is all of an IP that the BAR shows.
 *
 * <pre>
 * byte offset  content
 * 0x00         0 start, 1 done (cleared by reading), 2 idle
 * 0x10         command: 31:4 register, 3:0 operation
 * 0x18         data to write
 * 0x30 + 8k    pointer k, low word then high. 0: the IP's slice; c + 1: base of memory channel c
 * </pre>
 */
public final class ControlBlock {
    public static final int CONTROL = 0x00;
    public static final int COMMAND = 0x10;
    public static final int DATA = 0x18;
    private static final int POINTERS = 0x30;

    public static final Field START = Field.bit(0);
    public static final Field DONE = Field.bit(1);
    public static final Field IDLE = Field.bit(2);

    public static final Field REGISTER = Field.bits(31, 4);
    public static final Field OPERATION = Field.bits(3, 0);
    public static final int WRITE = 0;
    public static final int READ = 1;
    public static final int BULK = 3;

    private ControlBlock() {}

    public static int pointer(int index) {
        return POINTERS + Long.BYTES * index;
    }
}
