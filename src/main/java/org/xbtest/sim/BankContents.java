package org.xbtest.sim;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What the banks store and return, with their data faults. Buffers are moved whole, from index 0. Not thread-safe. */
final class BankContents {
    /** An aliased channel is handled in blocks of this size, so that a low line costs no file access per word. */
    private static final int BLOCK = 1 << 16;

    private final SparseFile cells;
    private final List<MemoryFault> badCells;
    private final List<MemoryFault> stuckBits;
    private final List<MemoryFault> aliased;
    private final List<MemoryFault> writeOnce;

    /** The ranges that take no more writes, as start and end. They neither touch nor overlap. */
    private final TreeMap<Long, Long> frozen = new TreeMap<>();

    BankContents(SimSetup setup, SparseFile cells) {
        this.cells = cells;
        badCells = setup.memoryFaults(Fault.BAD_CELL);
        stuckBits = setup.memoryFaults(Fault.STUCK_DATA_BIT);
        aliased = setup.memoryFaults(Fault.ALIASED_ADDRESS_LINE);
        writeOnce = setup.memoryFaults(Fault.LOST_WRITES);
    }

    void write(long address, ByteBuffer data) throws IOException {
        long end = address + data.capacity();
        for (long at = address; at < end; ) {
            Map.Entry<Long, Long> before = frozen.floorEntry(at);
            if (before != null && before.getValue() > at) {
                at = before.getValue();
            } else {
                long to = Math.min(end, Objects.requireNonNullElse(frozen.higherKey(at), end));
                move(true, at, data.slice((int) (at - address), (int) (to - at)));
                at = to;
            }
        }
        for (MemoryFault fault : writeOnce) {
            if (fault.overlaps(address, data.capacity())) {
                freeze(Math.max(address, fault.base()), Math.min(end, fault.base() + fault.size()));
            }
        }
    }

    private void freeze(long from, long to) {
        Map.Entry<Long, Long> before = frozen.floorEntry(from);
        long start = before != null && before.getValue() >= from ? before.getKey() : from;
        Map<Long, Long> joined = frozen.subMap(start, true, to, true);
        long end = joined.values().stream().reduce(to, Math::max);
        joined.clear();
        frozen.put(start, end);
    }

    void read(long address, ByteBuffer data) throws IOException {
        move(false, address, data);
        for (MemoryFault fault : stuckBits) {
            long end = Math.min(data.capacity(), fault.base() + fault.size() - address);
            long inFirstWord = fault.base() + fault.value() / Byte.SIZE - address;
            int mask = 1 << (int) (fault.value() % Byte.SIZE);
            for (long at = Math.max(inFirstWord, Math.floorMod(inFirstWord, Integer.BYTES));
                    at < end;
                    at += Integer.BYTES) {
                data.put((int) at, (byte) (data.get((int) at) | mask));
            }
        }
        for (MemoryFault fault : badCells) {
            long at = fault.base() + fault.value() - address;
            if (at >= 0 && at < data.capacity()) {
                data.put((int) at, (byte) (data.get((int) at) ^ 1));
            }
        }
    }

    private void move(boolean toCard, long address, ByteBuffer data) throws IOException {
        for (int done = 0; done < data.capacity(); ) {
            long at = address + done;
            long length = (long) data.capacity() - done;
            MemoryFault alias = null;
            for (MemoryFault fault : aliased) {
                if (fault.overlaps(at, 1)) {
                    alias = fault;
                    length = Math.min(length, BLOCK - (at - fault.base()) % BLOCK);
                } else if (fault.base() > at) {
                    length = Math.min(length, fault.base() - at);
                }
            }
            ByteBuffer part = data.slice(done, (int) length);
            if (alias != null) {
                moveAliased(toCard, alias, at - alias.base(), part);
            } else if (toCard) {
                cells.write(at, part);
            } else {
                cells.read(at, part);
            }
            done += part.capacity();
        }
    }

    private void moveAliased(boolean toCard, MemoryFault fault, long offset, ByteBuffer part) throws IOException {
        long decoded = ~(1L << fault.value());
        long blockAddress = fault.base() + (offset & decoded & -BLOCK);
        ByteBuffer block = ByteBuffer.allocate(BLOCK);
        cells.read(blockAddress, block);
        for (int i = 0; i < part.capacity(); i++) {
            int cell = (int) ((offset + i) & decoded & (BLOCK - 1));
            if (toCard) {
                block.put(cell, part.get(i));
            } else {
                part.put(i, block.get(cell));
            }
        }
        if (toCard) {
            cells.write(blockAddress, block);
        }
    }
}
