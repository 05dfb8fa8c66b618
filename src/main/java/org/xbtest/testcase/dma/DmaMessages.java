package org.xbtest.testcase.dma;

import java.util.List;
import java.util.Optional;
import org.xbtest.device.CardException;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id3;
import org.xbtest.message.MessageId.Id5;
import org.xbtest.message.MessageId.Id6;
import org.xbtest.testcase.transfer.Dialect;
import org.xbtest.testcase.transfer.Pass;

/** What the DMA test case says, and its CSV columns. */
final class DmaMessages implements Dialect {
    static final long MIB = 1 << 20;

    static final Id1 NOT_WHOLE_BUFFERS = new Id1("DMA_004");
    static final Id1 NO_HOST_MEMORY = new Id1("DMA_007");
    static final Id3 EXPANDED = new Id3("DMA_019");
    static final Id2 NO_SUCH_TARGET = new Id2("DMA_024");
    static final Id0 NUMBERED_AFTER_EXPANSION = new Id0("DMA_025");
    static final Id2 QUEUES = new Id2("DMA_901");

    private static final Id2 TRANSFER_FAILED = new Id2("DMA_900");
    private static final Id2 BAD_BUFFER = new Id2("DMA_009");
    private static final Id0 DATA_DIFFERS = new Id0("DMA_015");
    private static final Id1 CYCLES = new Id1("DMA_026");
    private static final Id6 BANDWIDTHS = new Id6("DMA_018");
    private static final Id5 INSIDE = new Id5("DMA_017");
    private static final Id5 OUTSIDE = new Id5("DMA_016");
    private static final Id2 STOPPING = new Id2("DMA_028");
    private static final List<Id1> PASSED =
            List.of(new Id1("DMA_011"), new Id1("DMA_013"), new Id1("DMA_029"), new Id1("DMA_031"));
    private static final List<Id1> FAILED =
            List.of(new Id1("DMA_012"), new Id1("DMA_014"), new Id1("DMA_030"), new Id1("DMA_032"));

    @Override
    public String name() {
        return "dma";
    }

    @Override
    public String unit() {
        return "MBps";
    }

    @Override
    public long unitBytes() {
        return MIB;
    }

    @Override
    public List<String> detailColumns() {
        return List.of("memory tag", "buffer size (MB)");
    }

    @Override
    public List<String> detailCells(Pass pass) {
        return List.of(pass.name(), Long.toString(pass.bufferBytes() / MIB));
    }

    @Override
    public List<String> resultColumns() {
        return List.of("memory tag", "duration (s)", "buffer size (MB)", "number of buffers", "total size (MB)");
    }

    @Override
    public List<String> resultCells(Pass pass) {
        return List.of(
                pass.name(),
                Long.toString(pass.seconds()),
                Long.toString(pass.bufferBytes() / MIB),
                Long.toString(pass.totalBytes() / pass.bufferBytes()),
                Long.toString(pass.totalBytes() / MIB));
    }

    @Override
    public String describe(Pass pass) {
        return "memory tag: " + pass.name() + ", buffer size: " + pass.bufferBytes() / MIB + " MB, total_size: "
                + pass.totalBytes() / MIB + " MB";
    }

    @Override
    public Ids ids() {
        return new Ids(CYCLES, BANDWIDTHS, INSIDE, OUTSIDE, STOPPING);
    }

    @Override
    public Message dataDiffers() {
        return DATA_DIFFERS.message();
    }

    @Override
    public Message badBuffer(Pass pass, long index) {
        return BAD_BUFFER.with(pass.name(), index);
    }

    @Override
    public Optional<Message> transferFailed(Pass pass, CardException cause) {
        return cause.reason() == CardException.Reason.ACCESS_FAILED
                ? Optional.of(TRANSFER_FAILED.with(pass.name(), cause.cause()).advise(cause.nextStep()))
                : Optional.empty();
    }

    @Override
    public Message verdict(Pass pass, int index, boolean passed) {
        return (passed ? PASSED : FAILED).get(index).with(pass.name());
    }
}
