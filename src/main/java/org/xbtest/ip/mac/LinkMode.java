package org.xbtest.ip.mac;

/** The rate and error correction that all four lanes of an IP share. */
public record LinkMode(LaneRate rate, Fec fec) {
    public enum Fec {
        NONE,
        CLAUSE_74,
        REED_SOLOMON
    }
}
