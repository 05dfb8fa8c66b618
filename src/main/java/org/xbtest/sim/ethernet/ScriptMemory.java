package org.xbtest.sim.ethernet;

/** Where a generator fetches its entries. */
public interface ScriptMemory {
    int[] read(int firstWord, int count);
}
