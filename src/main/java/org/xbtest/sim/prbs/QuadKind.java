package org.xbtest.sim.prbs;

/** How the quads of the three multi-GT IPs are built. */
public enum QuadKind {
    GTM(128, 440_781_250, 0xE7FF_FFFF, 0x0002_6800),
    GTYP(66, 484_848_485, 0xE77F_FBFF, 0x0000_0019),
    GTF(32, 322_265_625, 0xE77D_FBFF, 0x0002_D00C);

    private final int bitsPerWord;
    private final long wordsPerSecond;
    private final int laneBits;
    private final int laneAtPowerUp;

    QuadKind(int bitsPerWord, long wordsPerSecond, int laneBits, int laneAtPowerUp) {
        this.bitsPerWord = bitsPerWord;
        this.wordsPerSecond = wordsPerSecond;
        this.laneBits = laneBits;
        this.laneAtPowerUp = laneAtPowerUp;
    }

    public Quad build(QuadDefects defects) {
        Transceiver transceiver = new Transceiver(wordsPerSecond, ratio -> ratio * bitsPerWord, defects);
        return this == GTF ? new GtfQuad(transceiver) : new PerSecondQuad(transceiver, this);
    }

    /** The bits of a lane's settings that can be written. */
    int laneBits() {
        return laneBits;
    }

    int laneAtPowerUp() {
        return laneAtPowerUp;
    }
}
