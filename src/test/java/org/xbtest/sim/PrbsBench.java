package org.xbtest.sim;

import java.util.List;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.device.Clock;

/** One PRBS quad of an in-process card, driven through the literal register numbers of the fact sheet. */
final class PrbsBench {
    final VirtualCard card;
    final RawIp ip;
    private final int base;

    PrbsBench(Design design, int gt, String... faults) {
        card = new VirtualCard(SimSetup.of(design, Cabling.SWITCH, List.of(faults)), "sim", 1, 0);
        Ip owner = design.ips().stream()
                .filter(each -> each.gts().contains(gt))
                .findFirst()
                .orElseThrow();
        ip = new RawIp(card, owner);
        base = owner.kind().hasQuads() ? 1 << 27 | gt << 22 : 0;
    }

    int read(int register) {
        return ip.read(base | register);
    }

    long wide(int low) {
        return (long) read(low + 1) << 32 | Integer.toUnsignedLong(read(low));
    }

    PrbsBench write(int register, int value) {
        ip.write(base | register, value);
        return this;
    }

    PrbsBench pass(long seconds) {
        card.clock().sleep(seconds * Clock.SECOND);
        return this;
    }

    /** The errored bits of the last whole second, on a GTM or GTYP. */
    long errors(int lane) {
        return Integer.toUnsignedLong(read(0x52 + 3 * lane)) << 16 | read(0x51 + 3 * lane) >>> 16;
    }
}
