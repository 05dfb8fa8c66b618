package org.xbtest.testcase.memory;

/** What is known of the data, spelt as in the CSV files. Of several channels, the highest speaks for all. */
enum Integrity {
    NO_READS("n/a"),
    SWITCHED_OFF("Not Checked"),
    OK("OK"),
    NOTHING_READ("Not Checked"),
    KO("KO");

    final String cell;

    Integrity(String cell) {
        this.cell = cell;
    }

    Integrity and(Integrity other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
