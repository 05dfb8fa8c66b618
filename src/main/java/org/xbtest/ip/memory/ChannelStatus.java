package org.xbtest.ip.memory;

import java.util.Set;

/**
 * One channel's part of a bulk read. Bursts and latency cycles are the totals of the IP's last full second.
 *
 * @param updated whether the last UPDATE or STOP has been carried out
 * @param errors what the checker has seen since it was cleared
 * @param second the IP's seconds counter, which wraps
 */
public record ChannelStatus(
        boolean updated,
        Set<DataError> errors,
        int second,
        long base,
        long writeBursts,
        long writeCycles,
        long readBursts,
        long readCycles) {
    public enum DataError {
        MISMATCH("data was read back wrong"),
        GENERATOR_STUCK("the data generator was stuck at zero"),
        REPEATED("the same word was read twice in a row");

        private final String finding;

        DataError(String finding) {
            this.finding = finding;
        }

        public String finding() {
            return finding;
        }
    }

    public long bursts(Way way) {
        return way == Way.WRITE ? writeBursts : readBursts;
    }

    public long latencyCycles(Way way) {
        return way == Way.WRITE ? writeCycles : readCycles;
    }
}
