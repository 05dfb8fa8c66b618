package org.xbtest.testcase.mmio;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.xbtest.device.CardException;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.message.MessageId.Id4;
import org.xbtest.message.MessageId.Id5;
import org.xbtest.message.MessageId.Id6;
import org.xbtest.testcase.transfer.Dialect;
import org.xbtest.testcase.transfer.Pass;

/** What the MMIO test case says, and its CSV columns. */
final class MmioMessages implements Dialect {
    static final Id4 NOT_A_MULTIPLE = new Id4("MIO_004");
    static final Id1 NO_SUCH_BAR = new Id1("MIO_005");
    static final Id4 OUTSIDE_STATUS_RAM = new Id4("MIO_900");

    private static final Id1 BAD_BUFFER = new Id1("MIO_009");
    private static final Id0 DATA_DIFFERS = new Id0("MIO_015");
    private static final Id1 CYCLES = new Id1("MIO_026");
    private static final Id6 BANDWIDTHS = new Id6("MIO_018");
    private static final Id5 INSIDE = new Id5("MIO_017");
    private static final Id5 OUTSIDE = new Id5("MIO_016");
    private static final Id2 STOPPING = new Id2("MIO_028");
    private static final List<Id0> PASSED =
            List.of(new Id0("MIO_011"), new Id0("MIO_013"), new Id0("MIO_029"), new Id0("MIO_031"));
    private static final List<Id0> FAILED =
            List.of(new Id0("MIO_012"), new Id0("MIO_014"), new Id0("MIO_030"), new Id0("MIO_032"));

    static String offset(long offset) {
        return "0x" + HexFormat.of().toHexDigits(offset);
    }

    @Override
    public String name() {
        return "mmio";
    }

    @Override
    public String unit() {
        return "kBps";
    }

    @Override
    public long unitBytes() {
        return 1024;
    }

    @Override
    public List<String> detailColumns() {
        return List.of("bar", "offset", "buffer size (Bytes)");
    }

    @Override
    public List<String> detailCells(Pass pass) {
        return List.of(Integer.toString(pass.bar()), offset(pass.address()), Long.toString(pass.bufferBytes()));
    }

    @Override
    public List<String> resultColumns() {
        return List.of(
                "duration (s)", "bar", "offset", "buffer size (Bytes)", "number of buffers", "total size (Bytes)");
    }

    @Override
    public List<String> resultCells(Pass pass) {
        return List.of(
                Long.toString(pass.seconds()),
                Integer.toString(pass.bar()),
                offset(pass.address()),
                Long.toString(pass.bufferBytes()),
                Long.toString(pass.totalBytes() / pass.bufferBytes()),
                Long.toString(pass.totalBytes()));
    }

    @Override
    public String describe(Pass pass) {
        return "bar: " + pass.bar() + ", offset: " + offset(pass.address()) + ", buffer size: " + pass.bufferBytes()
                + " Bytes, total_size: " + pass.totalBytes() + " Bytes";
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
        return BAD_BUFFER.with(index);
    }

    /** Every other test case needs the BAR too. */
    @Override
    public Optional<Message> transferFailed(Pass pass, CardException cause) {
        return Optional.empty();
    }

    @Override
    public Message verdict(Pass pass, int index, boolean passed) {
        return (passed ? PASSED : FAILED).get(index).message();
    }
}
