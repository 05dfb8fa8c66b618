package org.xbtest.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.device.Clock;
import org.xbtest.testing.Op.Kind;

/** Decodes the accesses to one IP. The offsets are the protocol's own, so a slip in the product's maps shows. */
final class TappedIp {
    private static final int CONTROL = 0x00;
    private static final int SCALAR_0 = 0x10;
    private static final int SCALAR_1 = 0x18;
    private static final int POINTERS = 0x30;
    private static final int MAC_COMMAND = 1 << 19;

    private final Ip ip;
    private final Clock clock;
    private final List<Op> ops = new ArrayList<>();
    private final Map<Integer, Integer> written = new HashMap<>();

    TappedIp(Ip ip, Clock clock) {
        this.ip = ip;
        this.clock = clock;
    }

    Ip ip() {
        return ip;
    }

    List<Op> ops() {
        return List.copyOf(ops);
    }

    void controlWrite(int offset, int value) {
        written.put(offset, value);
        if (offset == CONTROL && (value & 1) != 0) {
            start(written.getOrDefault(SCALAR_0, 0));
        } else if (offset >= POINTERS && offset % Long.BYTES != 0) {
            long low = Integer.toUnsignedLong(written.getOrDefault(offset - Integer.BYTES, 0));
            begin(Kind.POINTER, (offset - POINTERS) / Long.BYTES).words().add((long) value << Integer.SIZE | low);
        }
    }

    void sliceWrite(int index, int value) {
        put(current(Set.of(Kind.SLICE_WRITE), Kind.SLICE_WRITE), index, value);
    }

    int sliceRead(int index, int value, ToIntFunction<Tap.Read> answers) {
        Op op = current(Set.of(Kind.READ, Kind.BULK, Kind.SLICE_READ), Kind.SLICE_READ);
        List<Op> earlier = Collections.unmodifiableList(ops.subList(0, ops.size() - 1));
        int answer = answers.applyAsInt(new Tap.Read(ip, op.kind(), op.target(), index, value, earlier));
        put(op, index, answer);
        return answer;
    }

    private void start(int word) {
        boolean hasBulk = ip.kind() == IpKind.MEMORY || ip.kind().hasQuads();
        if (ip.kind() == IpKind.GT_MAC && (word & MAC_COMMAND) != 0) {
            begin(Kind.COMMAND, word);
        } else if (hasBulk && (word & 2) != 0) {
            begin(Kind.BULK, word >>> 4);
        } else if ((word & 0xF) == 0) {
            put(begin(Kind.WRITE, word >>> 4), 0, written.getOrDefault(SCALAR_1, 0));
        } else {
            begin(Kind.READ, word >>> 4).words().add(Op.ANY);
        }
    }

    private Op current(Set<Kind> continued, Kind otherwise) {
        return !ops.isEmpty() && continued.contains(ops.get(ops.size() - 1).kind())
                ? ops.get(ops.size() - 1)
                : begin(otherwise, 0);
    }

    private Op begin(Kind kind, int target) {
        Op op = new Op((double) clock.now() / Clock.SECOND, kind, target, new ArrayList<>());
        ops.add(op);
        return op;
    }

    private static void put(Op op, int index, int value) {
        while (op.words().size() <= index) {
            op.words().add(Op.ANY);
        }
        op.words().set(index, Integer.toUnsignedLong(value));
    }
}
