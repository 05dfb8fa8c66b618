package org.xbtest.design;

/**
 * A range of a BAR.
 *
 * @param offset where the host finds it, in bytes from the start of the BAR
 * @param cardAddress where the IPs find it
 */
public record Region(int bar, long offset, long size, long cardAddress) {
    public boolean contains(int otherBar, long otherOffset, long otherSize) {
        return otherBar == bar
                && otherOffset >= offset
                && otherSize <= size
                && otherOffset - offset <= size - otherSize;
    }
}
