package org.xbtest.testcase.transfer;

import java.util.List;
import java.util.Optional;
import org.xbtest.device.CardException;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id5;
import org.xbtest.message.MessageId.Id6;

/** The message IDs, units and leading CSV columns in which DMA and MMIO differ. */
public interface Dialect {
    /** {@code dma} or {@code mmio}. */
    String name();

    /** {@code kBps} or {@code MBps}. */
    String unit();

    long unitBytes();

    List<String> detailColumns();

    List<String> detailCells(Pass pass);

    List<String> resultColumns();

    List<String> resultCells(Pass pass);

    /** The sizes in effect, for the log. */
    String describe(Pass pass);

    Ids ids();

    Message dataDiffers();

    Message badBuffer(Pass pass, long index);

    /** A failed transfer as an error of this entry alone; empty if it must abort the run. */
    Optional<Message> transferFailed(Pass pass, CardException cause);

    /** @param index 0 to 3: both checks, integrity alone, bandwidth alone, none */
    Message verdict(Pass pass, int index, boolean passed);

    record Ids(Id1 cycles, Id6 bandwidths, Id5 inside, Id5 outside, Id2 stoppingOnError) {}
}
