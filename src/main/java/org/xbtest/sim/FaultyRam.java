package org.xbtest.sim;

import java.util.List;
import java.util.Map;
import org.xbtest.design.Region;

/**
 * A BAR's memory with one faulty status RAM in it. Stuck bits and lost writes hit only what the host writes, so that
 * the IPs can still answer through that RAM and a run gets as far as the test that finds the fault.
 *
 * @param ignoredLines of the offset within the RAM
 */
record FaultyRam(Memory inner, Region ram, long ignoredLines, int stuckBits, boolean losesWrites) implements Memory {
    private static final List<Fault> FAULTS =
            List.of(Fault.STUCK_DATA_BIT, Fault.ALIASED_ADDRESS_LINE, Fault.LOST_WRITES);

    /** Adds the faults that the IPs and the host both meet. */
    static Memory forAll(Memory sound, int bar, SimSetup setup) {
        Memory memory = sound;
        for (Map.Entry<String, Region> ram : setup.design().statusRams().entrySet()) {
            long line = mask(setup, Fault.ALIASED_ADDRESS_LINE, ram.getKey());
            if (ram.getValue().bar() == bar && line != 0) {
                memory = new FaultyRam(memory, ram.getValue(), line, 0, false);
            }
        }
        return memory;
    }

    /** Adds the faults of the host's write port. */
    static Memory forHost(Memory shared, int bar, SimSetup setup) {
        Memory memory = shared;
        for (Map.Entry<String, Region> ram : setup.design().statusRams().entrySet()) {
            int stuck = (int) mask(setup, Fault.STUCK_DATA_BIT, ram.getKey());
            boolean loses = setup.has(Fault.LOST_WRITES, ram.getKey());
            if (ram.getValue().bar() == bar && (stuck != 0 || loses)) {
                memory = new FaultyRam(memory, ram.getValue(), 0, stuck, loses);
            }
        }
        return memory;
    }

    /** A served RAM is a plain file, which keeps whatever a host writes. */
    static void requireNone(SimSetup setup) {
        for (String ram : setup.design().statusRams().keySet()) {
            for (Fault fault : FAULTS) {
                if (setup.has(fault, ram)) {
                    throw FaultOption.refusal(
                            fault.label() + "@" + ram,
                            "under xbtest sim a status RAM is a plain file. Use -d sim for this fault");
                }
            }
        }
    }

    @Override
    public int read(long offset) {
        return inner.read(covers(offset) ? cell(offset) : offset);
    }

    @Override
    public void write(long offset, int value) {
        if (!covers(offset)) {
            inner.write(offset, value);
        } else if (!losesWrites) {
            inner.write(cell(offset), value | stuckBits);
        }
    }

    private boolean covers(long offset) {
        return ram.contains(ram.bar(), offset, Integer.BYTES);
    }

    private long cell(long offset) {
        return ram.offset() + ((offset - ram.offset()) & ~ignoredLines);
    }

    private static long mask(SimSetup setup, Fault fault, String ram) {
        return setup.has(fault, ram) ? 1L << setup.value(fault, ram) : 0;
    }
}
