package org.xbtest.sim;

/**
 * One fault on one memory channel.
 *
 * @param value as {@link Fault} describes it; an offset or an address line counts from {@code base}
 * @param base card address
 * @param size bytes
 */
public record MemoryFault(long value, long base, long size) {
    /** Whether any of those bytes lie in the channel. */
    public boolean overlaps(long address, long length) {
        return length > 0 && address < base + size && base < address + length;
    }
}
