package org.xbtest.testcase.memory;

/** An average that is held to thresholds. */
enum Measure {
    BANDWIDTH("bandwidth", "MB/s", "check_bw", "bw", 3),
    LATENCY("latency", "ns", "check_latency", "lat", 1);

    final String word;
    final String unit;
    final String switchMember;
    final String thresholdSuffix;
    final int places;

    Measure(String word, String unit, String switchMember, String thresholdSuffix, int places) {
        this.word = word;
        this.unit = unit;
        this.switchMember = switchMember;
        this.thresholdSuffix = thresholdSuffix;
        this.places = places;
    }

    double of(Figures figures) {
        return this == BANDWIDTH ? figures.bandwidth() : figures.latency();
    }
}
