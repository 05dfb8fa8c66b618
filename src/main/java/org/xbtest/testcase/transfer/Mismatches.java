package org.xbtest.testcase.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.xbtest.message.Message;

/** The words that read back wrong in one cycle: how many, in which bits, and the first one. */
public final class Mismatches {
    private long count;
    private long wrongBits;
    private long address;
    private long expected;
    private long actual;

    public synchronized void compare(long where, long written, long read) {
        if (written != read) {
            if (count++ == 0 || where < address) {
                address = where;
                expected = written;
                actual = read;
            }
            wrongBits |= written ^ read;
        }
    }

    synchronized boolean any() {
        return count > 0;
    }

    /** What was found, and what the wrong values say of the cause where they say anything. */
    synchronized List<Message> explain(Pass pass, TestData data, Dialect dialect, Mismatches before) {
        long buffer = (address - pass.address()) / pass.bufferBytes();
        List<Message> lines = new ArrayList<>();
        lines.add(dialect.dataDiffers());
        int digits = 2 * data.wordBytes();
        lines.add(TransferMessages.FIRST_MISMATCH.with(
                pass.name(),
                hex(address, 1),
                hex(expected, digits),
                hex(actual, digits),
                count,
                hex(wrongBits, digits)));
        long origin = data.addressOf(actual);
        boolean unchanged = before.count > 0 && before.address == address && before.actual == actual;
        // A data line of a 32-bit memory shows in both halves of a 64-bit word.
        boolean oneLine = Integer.bitCount((int) (wrongBits | wrongBits >>> Integer.SIZE)) == 1;
        if (unchanged || data.previousAt(address).equals(OptionalLong.of(actual))) {
            lines.add(TransferMessages.STALE_DATA.with(pass.name(), hex(address, 1)));
        } else if (oneLine) {
            int bit = Long.numberOfTrailingZeros(wrongBits);
            lines.add(
                    count == 1
                            ? TransferMessages.ONE_CELL.with(pass.name(), bit, hex(address, 1))
                            : TransferMessages.ONE_BIT.with(pass.name(), bit, count));
        } else if (origin >= pass.address() && origin < pass.address() + pass.totalBytes()) {
            long distance = Math.abs(origin - address);
            lines.add(TransferMessages.ALIASED.with(
                    pass.name(),
                    hex(address, 1),
                    hex(origin, 1),
                    Long.bitCount(distance) == 1
                            ? "address line " + Long.numberOfTrailingZeros(distance)
                            : "several address lines"));
        }
        lines.add(dialect.badBuffer(pass, buffer));
        return lines;
    }

    private static String hex(long value, int digits) {
        return String.format(Locale.ROOT, "0x%0" + digits + "x", value);
    }
}
