package org.xbtest.device.linux;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.xbtest.device.Bar;
import org.xbtest.device.CardException;

/**
 * Finds the logic UUID on a card that has no driver.
 *
 * <pre>
 * capability  +0  id 15:0, next 31:20     +4  VSEC id 15:0, length 31:20
 *             +8  BAR 2:0, offset 31:4    +C  offset 63:32, if the length reaches it
 * table       +0  format 19:0             +4  length in bytes      +8  entry size 7:0     +10  entries
 * entry       +0  type 7:0, BAR 15:13, offset[15:0] 31:16          +4  offset[47:16]
 * </pre>
 *
 * Designs for the amr driver have no table: the word at BAR 0 offset 0x1014 is the ROM's distance from 0x1000.
 */
final class UuidRom {
    private static final int FIRST_CAPABILITY = 0x100;
    private static final int CONFIG_BYTES = 0x1000;
    private static final int ID_MASK = 0xFFFF;
    private static final int UPPER_FIELD_SHIFT = 20;
    private static final int VENDOR_SPECIFIC = 0x000B;
    private static final int DISCOVERY_VSEC = 0x0020;
    private static final int VSEC_HEADER = 4;
    private static final int VSEC_TABLE = 8;
    private static final int VSEC_TABLE_HIGH = 0xC;
    private static final int VSEC_BYTES = 0x10;
    private static final int BAR_MASK = 0x7;
    private static final long TABLE_OFFSET_MASK = 0xFFFF_FFF0L;

    private static final int FORMAT_MASK = 0xF_FFFF;
    private static final int FORMAT = 1;
    private static final int TABLE_LENGTH = 4;
    private static final int TABLE_ENTRY_SIZE = 8;
    private static final int FIRST_ENTRY = 0x10;
    private static final int LONGEST_TABLE = 0x1000;
    private static final int BYTE_MASK = 0xFF;
    private static final int ENTRY_BAR_SHIFT = 13;
    private static final int ROM_TYPE = 0x50;
    private static final int END_TYPE = 0xFF;
    private static final int ROM_WORDS = 4;

    private static final int AMR_BASE = 0x1000;
    private static final int AMR_ROM_DISTANCE = 0x1014;

    private final IntFunction<Bar> bars;

    private UuidRom(IntFunction<Bar> bars) {
        this.bars = bars;
    }

    /** Empty if the configuration space, a BAR or the table does not give it. */
    static Optional<String> read(PciFunction function, IntFunction<Bar> bars) {
        ByteBuffer config = function.config();
        if (config.limit() < CONFIG_BYTES) {
            return Optional.empty();
        }
        UuidRom rom = new UuidRom(bars);
        try {
            OptionalInt capability = discoveryCapability(config);
            if (capability.isPresent()) {
                return rom.throughTable(config, capability.getAsInt());
            }
            // On an unknown function even a read of a guessed address may have an effect.
            return function.cardName().isPresent() ? rom.throughAmrPointer() : Optional.empty();
        } catch (CardException unreadable) {
            return Optional.empty();
        }
    }

    private static OptionalInt discoveryCapability(ByteBuffer config) {
        Set<Integer> seen = new HashSet<>();
        int at = FIRST_CAPABILITY;
        while (at >= FIRST_CAPABILITY && at <= CONFIG_BYTES - VSEC_BYTES && seen.add(at)) {
            int header = config.getInt(at);
            if ((header & ID_MASK) == VENDOR_SPECIFIC
                    && (config.getInt(at + VSEC_HEADER) & ID_MASK) == DISCOVERY_VSEC) {
                return OptionalInt.of(at);
            }
            at = (header >>> UPPER_FIELD_SHIFT) & -Integer.BYTES;
        }
        return OptionalInt.empty();
    }

    private Optional<String> throughTable(ByteBuffer config, int capability) {
        int place = config.getInt(capability + VSEC_TABLE);
        long table = place & TABLE_OFFSET_MASK;
        if ((config.getInt(capability + VSEC_HEADER) >>> UPPER_FIELD_SHIFT) >= VSEC_BYTES) {
            table |= (long) config.getInt(capability + VSEC_TABLE_HIGH) << Integer.SIZE;
        }
        Bar bar = bars.apply(place & BAR_MASK);
        if ((bar.read(table) & FORMAT_MASK) != FORMAT) {
            return Optional.empty();
        }
        int length = Math.min(bar.read(table + TABLE_LENGTH), LONGEST_TABLE);
        int entrySize = bar.read(table + TABLE_ENTRY_SIZE) & BYTE_MASK;
        for (int at = FIRST_ENTRY; entrySize > 0 && at + entrySize <= length; at += entrySize) {
            int entry = bar.read(table + at);
            if ((entry & BYTE_MASK) == END_TYPE) {
                break;
            }
            if ((entry & BYTE_MASK) == ROM_TYPE) {
                long high = Integer.toUnsignedLong(bar.read(table + at + Integer.BYTES));
                long offset = (high << Short.SIZE) | (entry >>> Short.SIZE);
                return uuidAt(bars.apply((entry >>> ENTRY_BAR_SHIFT) & BAR_MASK), offset);
            }
        }
        return Optional.empty();
    }

    private Optional<String> throughAmrPointer() {
        Bar bar = bars.apply(0);
        long distance = Integer.toUnsignedLong(bar.read(AMR_ROM_DISTANCE));
        return distance == 0 ? Optional.empty() : uuidAt(bar, AMR_BASE + distance);
    }

    private static Optional<String> uuidAt(Bar bar, long offset) {
        int[] words = new int[ROM_WORDS];
        bar.read(offset, words);
        StringBuilder text = new StringBuilder();
        for (int word : words) {
            text.insert(0, HexFormat.of().toHexDigits(word));
        }
        return SysfsIdentity.usableUuid(text.toString());
    }
}
