package org.xbtest.ip.map;

/**
 * The test registers of one memory channel, counted from {@link CommonRegisters#channelBase}.
 *
 * <pre>
 * 0x100000  control: 0 stop, 1 update, 12 clear errors (pulses, read as 0); 8 reset; 21 send the patterns;
 *           at an update: 5:4 mode, 16 and 17 rate limits on, 18 and 19 outstanding limits on, 20 rotate AXI IDs
 * write     read
 * 0x100001  0x100003  start, in bytes from the channel's base: low word, then high word
 * 0x100005  0x100006  7:0 beats per burst - 1
 * 0x100007  0x100008  beats per block - 1
 * 0x100009  0x10000A  12:0 bursts per 8192 cycles
 * 0x10000B            most outstanding bursts - 2, modulo 512: 24:16 writes, 8:0 reads
 * 0x10000C, 0x10000D  patterns A and B
 *
 * status word
 * 0      0 updated; 1 mismatch; 2 generator state is zero; 3 repeated state; 15 one-second toggle; 31:16 seconds
 * 1      7:0 mismatched beats, up to 128
 * 2, 3   the channel's base, as written to the control block
 * 4, 5   sum of the write latencies of the last full second, in cycles of clock 0
 * 6      write bursts of that second
 * 7..9   the same for reads
 * 10     cycle counter
 * </pre>
 *
 * Running traffic ignores 0x100001 to 0x10000B. An update or a stop takes effect when the current passes have ended.
 * Status word i is register {@link #STATUS} + i; the bulk command puts it in slice word {@link #BULK_STRIDE} * channel + i.
 */
public final class MemoryRegisters {
    public static final int CONTROL = 0x10_0000;
    public static final Field STOP = Field.bit(0);
    public static final Field UPDATE = Field.bit(1);
    public static final Field MODE = Field.bits(5, 4);
    public static final Field RESET = Field.bit(8);
    public static final Field CLEAR = Field.bit(12);
    public static final Field ROTATE_IDS = Field.bit(20);
    public static final Field SEND_PATTERNS = Field.bit(21);

    public static final int ALTERNATE = 0;
    public static final int ONLY_WRITE = 1;
    public static final int ONLY_READ = 2;
    public static final int SIMULTANEOUS = 3;

    /** Where one direction has its registers, its bits of the shared ones, and its status words. */
    public record Direction(
            int start,
            int burst,
            int block,
            int rate,
            Field rateLimited,
            Field outstanding,
            Field outstandingLimited,
            int latencySumWord,
            int burstsWord) {}

    public static final Direction WRITE = new Direction(
            0x10_0001, 0x10_0005, 0x10_0007, 0x10_0009, Field.bit(16), Field.bits(24, 16), Field.bit(18), 4, 6);
    public static final Direction READ = new Direction(
            0x10_0003, 0x10_0006, 0x10_0008, 0x10_000A, Field.bit(17), Field.bits(8, 0), Field.bit(19), 7, 9);

    public static final int OUTSTANDING = 0x10_000B;
    public static final int PATTERN_A = 0x10_000C;
    public static final int PATTERN_B = 0x10_000D;

    public static final Field BURST_BEATS = Field.bits(7, 0);
    /** Added to an accumulator of the same width in each cycle; every carry allows a burst. */
    public static final Field RATE = Field.bits(12, 0);
    /** What an outstanding field lacks of the limit that it stands for. */
    public static final int OUTSTANDING_BIAS = 2;
    /** From the low word of a start, a base or a latency sum to its high word. */
    public static final int HIGH_WORD = 1;

    public static final int STATUS = 0x18_0000;
    public static final int FLAGS_WORD = 0;
    public static final int MISMATCHES_WORD = 1;
    public static final int BASE_WORD = 2;
    public static final int CYCLES_WORD = 10;
    public static final int STATUS_WORDS = 11;
    public static final int BULK_STRIDE = 16;

    public static final Field UPDATED = Field.bit(0);
    public static final Field MISMATCH = Field.bit(1);
    public static final Field GENERATOR_ZERO = Field.bit(2);
    public static final Field REPEATED_STATE = Field.bit(3);
    /** The three bits above. They stay set until {@link #CLEAR} or {@link #RESET}. */
    public static final Field ERRORS = Field.bits(3, 1);

    public static final Field SECOND_TOGGLE = Field.bit(15);
    public static final Field SECONDS = Field.bits(31, 16);

    public static final Field MISMATCHES = Field.bits(7, 0);
    public static final int MOST_MISMATCHES = 128;

    private MemoryRegisters() {}
}
