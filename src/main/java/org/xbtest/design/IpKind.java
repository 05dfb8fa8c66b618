package org.xbtest.design;

/** The kinds of xbtest IP, in the order in which they get their slices of status RAM and are checked. */
public enum IpKind {
    VERIFY(5, "verify"),
    POWER(0, "power"),
    GT_MAC(4, "GT MAC"),
    GT_LPBK(3, "GT LPBK"),
    GT_PRBS(6, "GT PRBS"),
    GTF_PRBS(7, "GTF PRBS"),
    GTM_PRBS(8, "GTM PRBS"),
    GTYP_PRBS(9, "GTYP PRBS"),
    MEMORY(1, "memory");

    private final int componentId;
    private final String label;

    IpKind(int componentId, String label) {
        this.componentId = componentId;
        this.label = label;
    }

    /** The metadata's {@code mode}, which the IP also reports in its build info. */
    public int componentId() {
        return componentId;
    }

    public String label() {
        return label;
    }

    /** Whether one IP of this kind serves several GTs, each with a register set of its own. */
    public boolean hasQuads() {
        return this == GTF_PRBS || this == GTM_PRBS || this == GTYP_PRBS;
    }
}
