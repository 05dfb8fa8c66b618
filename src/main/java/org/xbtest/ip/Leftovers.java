package org.xbtest.ip;

import org.xbtest.ip.map.GtMacRegisters;
import org.xbtest.ip.memory.MemoryIp;
import org.xbtest.ip.prbs.Quad;

/** Stops whatever an IP is doing, without knowing what it was told. */
public final class Leftovers {
    private Leftovers() {}

    /** @return false for a kind of IP that has nothing to stop */
    public static boolean stop(Mailbox mailbox) {
        switch (mailbox.ip().kind()) {
            case POWER -> new PowerIp(mailbox).switchOff();
            case MEMORY -> MemoryIp.stopAll(mailbox);
            case GT_MAC -> mailbox.command(GtMacRegisters.IS_COMMAND.mask());
            case GT_PRBS -> new SingleQuad(mailbox).switchOff();
            case GTF_PRBS, GTM_PRBS, GTYP_PRBS -> Quad.stopAll(mailbox);
            default -> {
                return false;
            }
        }
        return true;
    }
}
