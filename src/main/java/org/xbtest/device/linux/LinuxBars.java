package org.xbtest.device.linux;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.Bar;
import org.xbtest.device.Bdf;
import org.xbtest.device.CardException;
import org.xbtest.device.CardException.Reason;

/** The BARs of one card, each opened on first use in the way the user chose. */
final class LinuxBars {
    private final PciFunction function;
    private final AmiDriver driver;
    private final BarAccess access;
    private final Supplier<Libc> libc;
    private final Map<Integer, Bar> opened = new HashMap<>();
    private final List<MappedBar> mappings = new ArrayList<>();
    private @Nullable AmiNode node;
    private boolean closed;

    LinuxBars(PciFunction function, AmiDriver driver, BarAccess access, Supplier<Libc> libc) {
        this.function = function;
        this.driver = driver;
        this.access = access;
        this.libc = libc;
    }

    static CardException usedAfterClose(Bdf bdf) {
        return new CardException(
                Reason.ACCESS_FAILED, "card " + bdf + " was accessed after it had been closed", "Start the run again.");
    }

    synchronized Bar get(int index) {
        if (closed) {
            throw usedAfterClose(function.bdf());
        }
        return opened.computeIfAbsent(index, this::open);
    }

    /** Here because the request goes through the same node as the BAR accesses. */
    synchronized void setSensorCache(int milliseconds) {
        if (closed) {
            throw usedAfterClose(function.bdf());
        }
        node(libc.get()).setSensorCache(milliseconds);
    }

    synchronized void close() {
        closed = true;
        mappings.forEach(MappedBar::close);
        if (node != null) {
            node.close();
        }
    }

    private Bar open(int index) {
        long size = function.barSize(index);
        Libc calls = libc.get();
        return switch (access) {
            case AMI -> throughNode(calls, index, size);
            case MMAP -> mapped(calls, index, size);
            case AUTO -> eitherWay(calls, index, size);
        };
    }

    private Bar eitherWay(Libc calls, int index, long size) {
        try {
            return throughNode(calls, index, size);
        } catch (CardException noNode) {
            try {
                return mapped(calls, index, size);
            } catch (CardException noMapping) {
                // The node is the way that needs no root, so a wrong mode on it is the thing to mend.
                CardException chief = noNode.reason() == Reason.NO_PERMISSION ? noNode : noMapping;
                throw new CardException(chief.reason(), noNode.cause() + "; " + noMapping.cause(), chief.nextStep());
            }
        }
    }

    private Bar throughNode(Libc calls, int index, long size) {
        return new AmiBar(node(calls), index, size);
    }

    private AmiNode node(Libc calls) {
        if (node == null) {
            node = AmiNode.open(calls, function.bdf(), driver.nodes(function));
        }
        return node;
    }

    private Bar mapped(Libc calls, int index, long size) {
        if (function.memoryDecodingIsOff()) {
            throw new CardException(
                    Reason.NOT_READY,
                    "memory decoding is off on card " + function.bdf() + ", so its BARs would read as all ones",
                    "As root, write 1 to " + function.files().path().resolve("enable") + ".");
        }
        MappedBar bar = new MappedBar(function.bdf(), Mapping.of(calls, function.resource(index), size));
        mappings.add(bar);
        return bar;
    }
}
