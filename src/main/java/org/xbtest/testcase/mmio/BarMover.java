package org.xbtest.testcase.mmio;

import java.util.Arrays;
import java.util.Optional;
import org.xbtest.design.IpKind;
import org.xbtest.design.Region;
import org.xbtest.device.Bar;
import org.xbtest.device.Clock;
import org.xbtest.ip.Mailbox;
import org.xbtest.run.Rig;
import org.xbtest.testcase.transfer.Mismatches;
import org.xbtest.testcase.transfer.Mover;
import org.xbtest.testcase.transfer.Pass;
import org.xbtest.testcase.transfer.TestData;

/** Moves test data through a BAR, one call per buffer. */
final class BarMover implements Mover {
    /** Keeps a call short enough for an abort to be noticed. */
    private static final int LARGEST_CALL_BYTES = 1 << 18;

    private final Rig rig;
    private final Mailbox verify;

    BarMover(Rig rig) {
        this.rig = rig;
        this.verify = rig.mailbox(rig.design().ips(IpKind.VERIFY).get(0));
    }

    @Override
    public int wordBytes() {
        return Integer.BYTES;
    }

    /** Feeding the watchdog writes into the Verify IP's slice, so it must wait for the end of a cycle that covers it. */
    @Override
    public void cycle(Pass pass, Runnable both) {
        Region slice = verify.ip().slice();
        if (slice.bar() == pass.bar()
                && pass.address() < slice.offset() + slice.size()
                && slice.offset() < pass.address() + pass.totalBytes()) {
            verify.exclusively(() -> {
                both.run();
                return true;
            });
        } else {
            both.run();
        }
    }

    @Override
    public long write(Pass pass, TestData data) {
        Bar bar = rig.card().bar(pass.bar());
        long nanos = 0;
        for (long done = 0; done < pass.totalBytes(); ) {
            long offset = pass.address() + done;
            int[] words = nextCall(pass, done);
            Arrays.setAll(words, i -> (int) data.at(offset + (long) Integer.BYTES * i));
            long start = rig.clock().now();
            bar.write(offset, words);
            nanos += rig.clock().now() - start;
            done += (long) Integer.BYTES * words.length;
        }
        return nanos;
    }

    @Override
    public long read(Pass pass, TestData data, Optional<Mismatches> found) {
        Bar bar = rig.card().bar(pass.bar());
        long nanos = 0;
        for (long done = 0; done < pass.totalBytes(); ) {
            long offset = pass.address() + done;
            int[] words = nextCall(pass, done);
            long start = rig.clock().now();
            bar.read(offset, words);
            nanos += rig.clock().now() - start;
            if (words[words.length - 1] == -1) {
                // Throws if the ones mean that the card has gone, which is no fault of its RAM.
                verify.awaitIdle(Clock.SECOND);
            }
            for (int i = 0; i < words.length && found.isPresent(); i++) {
                long address = offset + (long) Integer.BYTES * i;
                if (words[i] != (int) data.at(address)) {
                    found.get().compare(address, data.at(address), Integer.toUnsignedLong(words[i]));
                }
            }
            done += (long) Integer.BYTES * words.length;
        }
        return nanos;
    }

    @Override
    public void close() {}

    private int[] nextCall(Pass pass, long done) {
        rig.checkAbort();
        long leftInBuffer = pass.bufferBytes() - done % pass.bufferBytes();
        return new int[(int) Math.min(leftInBuffer, LARGEST_CALL_BYTES) / Integer.BYTES];
    }
}
